import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openReferenceData } from '../../packages/server/src/signals/datasets/reference-data';
import type { ReferenceData } from '../../packages/server/src/signals/datasets/types';
import { createLogger } from '../../packages/server/src/lib/logger';

/** The data as it is on the first start, with no feed downloaded. */
export function openBundledData(): Promise<ReferenceData> {
  const dataDir = join(tmpdir(), `riskgate-absent-${randomUUID()}`);
  return openReferenceData({ dataDir, logger: createLogger('silent') });
}
