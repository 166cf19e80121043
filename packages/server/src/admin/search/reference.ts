/** Finds the event behind the reference that a refused visitor was shown. */
import type { Database } from '../../platform/store/store';
import { object, parseInput, requiredText } from '../../lib/schema';
import { cleanTypedText } from '../../lib/typed-text';

const EVENT_ID = /(?<![\da-z])[\da-z]{19}(?![\da-z])/g;

const lookUpSchema = object({ q: requiredText(500) });

/** The reference may be pasted with the sentence around it, or typed in groups and in capitals. */
function idsIn(typed: string): string[] {
  const text = cleanTypedText(typed).toLowerCase();
  return [text, text.replace(/[\s-]/g, '')].flatMap((form) => form.match(EVENT_ID) ?? []);
}

/** Looks in every project, since support seldom knows which, and a role holds in them all. */
export async function findReference(
  db: Database,
  input: unknown,
): Promise<{ id: string; project: string } | null> {
  const ids = idsIn(parseInput(lookUpSchema, input).q);
  if (ids.length === 0) return null;
  const events = db.selectFrom('events').select(['id', 'project']);
  return (await events.where('id', 'in', ids).executeTakeFirst()) ?? null;
}
