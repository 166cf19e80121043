import { parseFlow, type Flow } from '../../decision/rules/flow';
import { withCurrentDefaults } from '../../decision/rules/flows';
import { invalidInput, messageOf } from '../../lib/errors';
import { decodeFile } from './decode';

/** What a byte that could not be decoded is read as. */
const UNREADABLE = '\ufffd';

function placeOf(offset: number, text: string): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `at line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}`;
}

/** Older versions of Node give only an offset, which no editor shows. */
function withLineNumber(message: string, text: string): string {
  return message.replace(/at position (\d+)(?: .*)?$/, (_, offset) =>
    placeOf(Number(offset), text),
  );
}

function parseJson(text: string): unknown {
  if (text.trim() === '') throw invalidInput('The file is empty.');
  if (text.includes(UNREADABLE)) {
    const place = placeOf(text.indexOf(UNREADABLE), text);
    throw invalidInput(`The file has an unreadable character ${place}. Type it again.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidInput(`The file is not valid JSON: ${withLineNumber(messageOf(error), text)}`);
  }
}

/** Reads a flow in any encoding that Notepad or a PowerShell redirection saves it in. */
export function readFlowFile(bytes: Uint8Array, encoding?: string): Flow {
  return withCurrentDefaults(parseFlow(parseJson(decodeFile(bytes, encoding).normalize())));
}
