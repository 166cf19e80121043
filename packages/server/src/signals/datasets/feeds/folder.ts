import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { randomToken } from '../../../lib/secrets';
import { decodePack, encodePack, type Pack } from '../../../lib/data-pack';
import type { FeedName } from '../../../platform/config/feed-catalogue';

export function feedPath(dataDir: string, name: FeedName): string {
  return join(dataDir, 'feeds', `${name}.pack`);
}

/** Changes whenever the file is replaced. Empty if there is none. */
export async function feedVersion(dataDir: string, name: FeedName): Promise<string> {
  const file = await stat(feedPath(dataDir, name)).catch(() => undefined);
  return file ? `${file.ino} ${file.mtimeMs} ${file.size}` : '';
}

export async function readFeed(dataDir: string, name: FeedName): Promise<Pack> {
  return decodePack(await readFile(feedPath(dataDir, name)));
}

/** Readers see the old file or the new one, whole, even if the power fails. */
export async function writeFeed(dataDir: string, name: FeedName, pack: Pack): Promise<void> {
  const path = feedPath(dataDir, name);
  const draft = `${path}.${randomToken(6)}.tmp`;
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(draft, 'w');
  try {
    await file.writeFile(encodePack(pack));
    await file.sync();
    await rename(draft, path);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
