import { Hono } from 'hono';
import { createGuard } from 'riskgate/fetch';

const { RISKGATE_URL: url, RISKGATE_KEY: key } = process.env;
const guard = createGuard({ url, key, whenDown: 'review' });

export const app = new Hono().post('/login', async (c) => {
  const body = await c.req.parseBody();
  const { refusal } = await guard('login', c.req.raw, { body, fields: { account_id: 'username' } });
  return refusal ?? c.json({ hello: body.username });
});
