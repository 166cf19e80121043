import formBody from '@fastify/formbody';
import Fastify from 'fastify';
import { createGuard } from 'riskgate/fetch';

const { RISKGATE_URL: url, RISKGATE_KEY: key } = process.env;
const guard = createGuard({ url, key, whenDown: 'review' });

export const app = Fastify().register(formBody);
app.post('/login', async (request) => {
  const { refusal } = await guard('login', request, { fields: { account_id: 'username' } });
  return refusal ?? { hello: request.body.username };
});
