import { once } from '../../lib/once';
import { readBundledPack } from '../../lib/data-pack';

/** Each label is a traditional or variant character followed by its simplified form. */
const simplifiedForms = once(() => {
  const pairs = readBundledPack('simplified-chinese').labels;
  return new Map(pairs.map((pair) => [...pair] as [string, string]));
});

/** Goes character by character, so that inserted symbols cannot change the outcome. */
export function simplify(text: string): string {
  const forms = simplifiedForms();
  let simplified = '';
  for (const character of text) simplified += forms.get(character) ?? character;
  return simplified;
}
