#!/usr/bin/env node
/** Imports nothing statically, so that it runs far enough on an old Node to say what is wrong. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = error.cause instanceof Error ? error.cause.message : String(error.cause ?? '');
  return error.message.includes(cause) ? error.message : `${error.message} (${cause})`;
}

function isNodeTooOld(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
  return major < 20 || (major === 20 && minor < 19) || major === 21;
}

try {
  const { createProgram } = await import('./program');
  await createProgram().parseAsync();
} catch (error) {
  console.error(`riskgate: ${describe(error)}`);
  if (isNodeTooOld()) {
    console.error(
      `riskgate does not support Node ${process.versions.node}. Install Node 22.13 or later, ` +
        'or Node 20.19, and then install riskgate again.',
    );
  }
  process.exitCode = 1;
}

export {};
