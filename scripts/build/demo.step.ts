import { cp } from 'node:fs/promises';

export async function build(): Promise<void> {
  await cp('packages/server/src/entry/http/demo/assets', 'dist/demo', { recursive: true });
}
