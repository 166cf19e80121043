import type { Keys } from '../../../platform/keys/keys';

export const DEMO_PROJECT = 'demo';
const KEY_NAME = 'Demo site';

/**
 * A site key with no origins works only on pages that riskgate serves, whatever their host.
 * Its API key is discarded, so the demo adds no credential.
 */
export async function demoSiteKey(keys: Keys): Promise<string> {
  const existing = (await keys.list(DEMO_PROJECT)).find(
    (key) => key.name === KEY_NAME && key.revoked_at === null && key.origins.length === 0,
  );
  const key =
    existing ?? (await keys.create({ project: DEMO_PROJECT, name: KEY_NAME, scopes: ['verdict'] }));
  return key.site_key;
}
