// The backend of a single-page app, with riskgate's engine in the same process.
import express from 'express';
import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { createRiskgate } from 'riskgate';
import { createGuard } from 'riskgate/express';

const { PORT = 3000 } = process.env;
const origin = `http://127.0.0.1:${PORT}`;
const pathOf = (specifier) => fileURLToPath(import.meta.resolve(specifier));

const engine = await createRiskgate({ project: 'spa-example' });
// A real site makes its key once and keeps it in its configuration.
const { site_key: siteKey } = await engine.createKey({ origins: [origin] });
const guard = createGuard({ engine, whenDown: 'review', fields: { mobile: 'mobile' } });

const app = express();
app.use('/rg', engine.handler);
app.use(express.static(pathOf('./public')));
app.get('/vendor/riskgate-sdk.js', (req, res) =>
  res.sendFile(pathOf('riskgate/sdk'), { dotfiles: 'allow' }),
);
app.get('/api/config', (req, res) => res.json({ siteKey }));

app.post('/api/coupon', express.json(), guard('coupon'), (req, res) => {
  res.json({ coupon: randomBytes(4).toString('hex').toUpperCase() });
  req.riskgate.report('success');
});

app.listen(PORT, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Open ${origin}/`);
});
