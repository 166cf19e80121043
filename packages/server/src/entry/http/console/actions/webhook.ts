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
  'GET webhook': allow('admin', async ({ context, project }) => ({
    url: (await findWebhook(context.store.reader, project))?.url ?? null,
  })),

  'PUT webhook': allow('admin', async ({ context, project, input, audit }) => {
    const webhook = await setWebhook(context, project, input);
    // Its path or query may hold a token.
    await audit({ action: 'webhook.set', target: new URL(webhook.url).origin });
    return webhook;
  }),

  'DELETE webhook': allow('admin', async ({ context, project, audit }) => {
    await removeWebhook(context, project);
    await audit({ action: 'webhook.remove', target: '' });
  }),

  'POST webhook/secret': allow('admin', async ({ context, project, audit }) => {
    const secret = await rotateSecret(context, project);
    await audit({ action: 'webhook.rotate', target: '' });
    return { secret };
  }),

  'POST webhook/test': allow('admin', async ({ context, project, audit }) => {
    if (!(await enqueue(context.store.db, context.clock(), { project, type: 'test', data: {} }))) {
      throw noWebhook();
    }
    await audit({ action: 'webhook.test', target: '' });
  }),

  'GET webhook/deliveries': allow('admin', ({ context, project, input }) =>
    readDeliveries(context.store.reader, project, input),
  ),

  'POST webhook/deliveries/:id/retry': allow('admin', async (call) => {
    const { store, clock } = call.context;
    await sendAgain(store.db, clock(), call.project, idOf(call));
    await call.audit({ action: 'webhook.retry', target: idOf(call) });
  }),
};
