import { cleanTypedText } from '../../lib/typed-text';

/** No real address is this long. The rest is ignored, which bounds the work. */
const MAX_LENGTH = 500;
/** Invisible padding must not push the address out, so more than that is cleaned first. */
const MAX_TYPED_LENGTH = 10 * MAX_LENGTH;

export const CHINESE = /\p{Script=Han}/u;

/** Returns the address in half-width lower case, without invisible characters. */
export function cleanAddress(input: string): string {
  return cleanTypedText(input.slice(0, MAX_TYPED_LENGTH)).slice(0, MAX_LENGTH).toLowerCase();
}
