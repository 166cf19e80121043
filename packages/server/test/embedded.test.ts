import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { createRiskgate } from '../src';
import { enqueue } from '../src/admin/webhooks/outbox';
import { setWebhook } from '../src/admin/webhooks/webhook';
import { listenForTest } from './support/listen';
import { harnessForTest } from './support/stores';

/** An engine in this process, on the data folder of a server that sends no webhooks itself. */
async function embedBesideServer() {
  const server = await harnessForTest({}, { clock: Date.now });
  const riskgate = await createRiskgate({ dataDir: server.dataDir, mxLookup: false });
  onTestFinished(() => riskgate.close());
  return { server, riskgate };
}

it('shares its lists with a running server', async () => {
  const { server, riskgate } = await embedBesideServer();
  const client = await server.client({ project: 'default' });
  await riskgate.addToList({ list: 'black', type: 'phone', value: '13805711234' });
  const decision = async () =>
    (await client.post('/api/risk-score', { mobile: '13805711234' })).data.decision;
  await expect.poll(decision, { interval: 300 }).toBe('reject');
});

it('sends the webhooks that its console queues', async () => {
  const { context } = (await embedBesideServer()).server;
  const received: object[] = [];
  const url = await listenForTest(async (request, response) => {
    received.push(JSON.parse(await text(request)));
    response.end();
  });
  await setWebhook(context, 'default', { url });
  await enqueue(context.store.db, Date.now(), { project: 'default', type: 'test', data: {} });
  await expect.poll(() => received).toMatchObject([{ type: 'test' }]);
});
