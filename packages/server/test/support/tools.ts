import { describe } from 'vitest';
import { missingTools, type ToolName } from '../../../../scripts/setup/tools';

/** A suite that needs outside programs. Without them it is skipped, but fails in CI. */
export function describeWith(...tools: ToolName[]) {
  return describe.skipIf(!process.env.CI && missingTools(tools).length > 0);
}
