import { chmod, copyFile, mkdir, mkdtemp, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export const PRIVATE_FILE = 0o600;
const OWNER_ONLY = 0o700;

async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

/** The copy is its owner's alone to read and write, even if the original is read-only. */
export async function copyInto(folder: string, source: string, name: string): Promise<void> {
  const target = join(folder, name);
  await mkdir(dirname(target), { recursive: true, mode: OWNER_ONLY });
  await copyFile(join(source, name), target);
  await chmod(target, PRIVATE_FILE);
  await flush(target);
}

/** In the order given, so that the last one appears only when the rest are there. */
export async function moveInto(folder: string, source: string, names: string[]): Promise<void> {
  for (const name of names) {
    await mkdir(dirname(join(folder, name)), { recursive: true, mode: OWNER_ONLY });
    await rename(join(source, name), join(folder, name));
  }
}

/** Lends `work` a folder inside `folder`, on the same disk, and deletes what it leaves there. */
export async function withDraft<Result>(
  folder: string,
  work: (draft: string) => Promise<Result>,
): Promise<Result> {
  await mkdir(folder, { recursive: true, mode: OWNER_ONLY });
  const draft = await mkdtemp(join(folder, 'unfinished-'));
  try {
    return await work(draft);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
