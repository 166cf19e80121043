import { cleanTypedText } from '../../lib/typed-text';
import { inspectChinese } from './chinese';
import { inspectForeign } from './foreign';
import { removeContacts, removeNotes } from './notes';
import { simplify } from './simplify';
import type { AddressInfo } from './types';

/** No real address is this long. The rest is ignored, which bounds the work. */
const MAX_LENGTH = 500;
/** Invisible padding must not push the address out, so more than that is cleaned first. */
const MAX_TYPED_LENGTH = 10 * MAX_LENGTH;
const CHINESE = /\p{Script=Han}/u;

export function inspectAddress(input: string): AddressInfo {
  const cleaned = cleanTypedText(input.slice(0, MAX_TYPED_LENGTH)).slice(0, MAX_LENGTH);
  const text = removeContacts(cleaned.toLowerCase());
  if (!CHINESE.test(text)) return inspectForeign(text);

  const simplified = simplify(text);
  const address = removeNotes(simplified);
  return CHINESE.test(address) ? inspectChinese(simplified, address) : inspectForeign(address);
}
