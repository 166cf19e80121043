import { Converter } from 'opencc-js/t2cn';
import { packOfLabels, type PackContent } from '../../../packages/server/src/lib/data-pack';

/** CJK Unified Ideographs and their first extension. */
const FIRST_CHARACTER = 0x3400;
const LAST_CHARACTER = 0x9fff;

export function packSimplifiedChinese(): PackContent {
  const converters = (['tw', 'hk'] as const).map((from) => Converter({ from, to: 'cn' }));
  const convert = (text: string): string => converters.reduce((result, next) => next(result), text);

  const pairs: string[] = [];
  for (let code = FIRST_CHARACTER; code <= LAST_CHARACTER; code += 1) {
    const character = String.fromCharCode(code);
    // Twice, because a few simplified forms are themselves variants of another.
    const simplified = convert(convert(character));
    if (simplified !== character) pairs.push(character + simplified);
  }
  return packOfLabels(pairs);
}
