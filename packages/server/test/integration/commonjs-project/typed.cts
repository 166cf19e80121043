/** Each expected error proves that a type did not decay to `any`. */
import express from 'express';
import { createClient, type Decision } from 'riskgate';
import { createGuard } from 'riskgate/express';
import { createGuard as createFetchGuard } from 'riskgate/fetch';
import { createCollector } from 'riskgate/sdk';

const engine = createClient({ url: 'http://127.0.0.1', key: 'k' });
express().post('/', createGuard({ engine, whenDown: 'pass' })('login'), (request, response) => {
  const decision: Decision | undefined = request.riskgate?.verdict?.decision;
  // @ts-expect-error -- no such field
  response.send(request.riskgate?.verdict?.device.owner ?? decision);
});
// @ts-expect-error -- no such decision
createFetchGuard({ engine, whenDown: 'allow' });
// @ts-expect-error -- no such option
createCollector({ endpoint: '/rg', siteKey: 'pk_none', secret: 'x' });
