import type { KeyInfo } from '../../../../platform/keys/keys';
import { limitsFor } from '../../../../platform/keys/plans';
import { keyChange } from '../../../../admin/audit/changes';
import { keyUsage } from '../../../../admin/overview/tallies';
import { propagation } from '../../../../platform/store/revision';
import { RiskgateError } from '../../../../lib/errors';
import { allow, idOf, type ConsoleCall } from '../action';

async function ownKey({ context }: ConsoleCall, project: string, id: string): Promise<KeyInfo> {
  const key = (await context.keys.list(project)).find((other) => other.id === id);
  if (!key) throw new RiskgateError('not_found', 'This project has no such key');
  return key;
}

/** Answers only once every instance knows of the change. */
async function announce(
  { audit }: ConsoleCall,
  action: Parameters<typeof keyChange>[0],
  key: KeyInfo,
): Promise<KeyInfo> {
  await audit({ ...keyChange(action, key), project: key.project });
  await propagation();
  return key;
}

export const keyActions = {
  'GET keys': allow('admin', async ({ context, project }) => {
    const usageOf = await keyUsage(context, project);
    return (await context.keys.list(project)).reverse().map((key) => ({
      ...key,
      usage: usageOf(key.id),
      order_limits: limitsFor(key.plan, key.limits, 'order'),
    }));
  }),

  // The body may name a new project, which its first key creates.
  'POST keys': allow('admin', async (call) => {
    const created = await call.context.keys.create(call.input);
    await announce(call, 'key.create', await ownKey(call, created.project, created.id));
    return created;
  }),

  'PUT keys/:id': allow('admin', async (call) => {
    const { id } = await ownKey(call, call.project, idOf(call));
    return announce(call, 'key.update', await call.context.keys.update(id, call.input));
  }),

  'DELETE keys/:id': allow('admin', async (call) => {
    const { id } = await ownKey(call, call.project, idOf(call));
    return announce(call, 'key.revoke', await call.context.keys.revoke(id));
  }),
};
