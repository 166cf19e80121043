import { enqueue, readDeliveries, sendAgain } from '../../../../admin/webhooks/outbox';
import {
  findWebhook,
  noWebhook,
  removeWebhook,
  rotateSecret,
  setWebhook,
} from '../../../../admin/webhooks/webhook';
import { allow, idOf } from '../action';

export const webhookActions = {
  'GET webhook': allow('admin', async ({ engine, project }) => ({
    url: (await findWebhook(engine.core.store.reader, project))?.url ?? null,
  })),

  'PUT webhook': allow('admin', async ({ engine, project, input, audit }) => {
    const webhook = await setWebhook(engine.core, project, input);
    // Its path or query may hold a token.
    await audit({ action: 'webhook.set', target: new URL(webhook.url).origin });
    return webhook;
  }),

  'DELETE webhook': allow('admin', async ({ engine, project, audit }) => {
    await removeWebhook(engine.core, project);
    await audit({ action: 'webhook.remove', target: '' });
  }),

  'POST webhook/secret': allow('admin', async ({ engine, project, audit }) => {
    const secret = await rotateSecret(engine.core, project);
    await audit({ action: 'webhook.rotate', target: '' });
    return { secret };
  }),

  'POST webhook/test': allow('admin', async ({ engine: { core }, project, audit }) => {
    if (!(await enqueue(core.store.db, core.clock(), { project, type: 'test', data: {} }))) {
      throw noWebhook();
    }
    await audit({ action: 'webhook.test', target: '' });
  }),

  'GET webhook/deliveries': allow('admin', ({ engine, project, input }) =>
    readDeliveries(engine.core.store.reader, project, input),
  ),

  'POST webhook/deliveries/:id/retry': allow('admin', async (call) => {
    const { store, clock } = call.engine.core;
    await sendAgain(store.db, clock(), call.project, idOf(call));
    await call.audit({ action: 'webhook.retry', target: idOf(call) });
  }),
};
