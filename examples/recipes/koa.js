// Koa 3, which takes a Response as its body.
import { bodyParser } from '@koa/bodyparser';
import Koa from 'koa';
import { createGuard } from 'riskgate/fetch';

const { RISKGATE_URL: url, RISKGATE_KEY: key } = process.env;
const guard = createGuard({ url, key, whenDown: 'review' });

export const app = new Koa().use(bodyParser()).use(async (ctx, next) => {
  if (ctx.method !== 'POST' || ctx.path !== '/login') return next();
  const { refusal } = await guard('login', ctx.request, { fields: { account_id: 'username' } });
  ctx.body = refusal ?? { hello: ctx.request.body.username };
});
