// A login and register site that asks a riskgate server about each attempt, and reports its outcome.
import express from 'express';
import { createGuard } from 'riskgate/express';
import { createAccount, isPasswordRight } from './accounts.js';
import { codePage, formPage, messagePage } from './pages.js';
import { holdForCode, takeHeld } from './step-up.js';

const { RISKGATE_URL = 'http://127.0.0.1:8700', RISKGATE_KEY, RISKGATE_SITE_KEY } = process.env;
const { PORT = 3000 } = process.env;
const collector = { url: RISKGATE_URL, siteKey: RISKGATE_SITE_KEY };

const guard = createGuard({
  url: RISKGATE_URL,
  key: RISKGATE_KEY,
  whenDown: 'review',
  fields: { account_id: 'account' },
  // The handlers ask for a code themselves, so that a wrong password costs no text message.
  onReview: (req, res, next) => next(),
});

function requireCredentials(req, res, next) {
  const { account, password } = req.body ?? {};
  if ([account, password].every((value) => typeof value === 'string' && value !== '')) next();
  else res.status(400).send(messagePage('Enter an account and a password'));
}

/** Runs `finish` now, or after a code if riskgate asks for one. `finish` says whether it worked. */
async function stepUpIfNeeded(req, res, finish) {
  const { decision, verdict, report } = req.riskgate;
  if (decision === 'review') {
    res.send(codePage(holdForCode({ eventId: verdict?.event_id, finish })));
  } else await report((await finish(res)) ? 'success' : 'failure');
}

const app = express();
app.use(express.urlencoded());
app.get('/', (req, res) => res.redirect('/login'));
app.get('/login', (req, res) => res.send(formPage('login', collector)));
app.get('/register', (req, res) => res.send(formPage('register', collector)));

app.post('/login', requireCredentials, guard('login'), async (req, res) => {
  const { account, password } = req.body;
  if (!(await isPasswordRight(account, password))) {
    await req.riskgate.report('failure');
    return res.status(401).send(messagePage('Wrong account or password'));
  }
  await stepUpIfNeeded(req, res, (response) => {
    response.send(messagePage(`Hello, ${account}`));
    return true;
  });
});

app.post('/register', requireCredentials, guard('register'), async (req, res) => {
  const { account, password } = req.body;
  await stepUpIfNeeded(req, res, async (response) => {
    const isCreated = await createAccount(account, password);
    if (isCreated) response.send(messagePage(`Welcome, ${account}`));
    else response.status(409).send(messagePage('That account is taken'));
    return isCreated;
  });
});

app.post('/code', async (req, res) => {
  const held = takeHeld(req.body?.ticket);
  const isRight = held !== undefined && held.code === req.body.code;
  if (!isRight) res.status(403).send(messagePage('Wrong or expired code'));
  const isDone = isRight && (await held.finish(res));
  await guard.report(held?.eventId, isDone ? 'verified' : 'failure');
});

app.listen(PORT, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Open http://127.0.0.1:${PORT}/register`);
});
