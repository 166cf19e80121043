#!/usr/bin/env node
import { messageOf } from '../../lib/errors';
import { createProgram } from './program';

try {
  await createProgram().parseAsync();
} catch (error) {
  const cause = error instanceof Error && error.cause ? messageOf(error.cause) : '';
  const message = messageOf(error);
  console.error(`riskgate: ${message}${cause && !message.includes(cause) ? ` (${cause})` : ''}`);
  process.exitCode = 1;
}
