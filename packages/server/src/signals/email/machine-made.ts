/**
 * People's names are hard to tell from noise when they are short, and Chinese ones are often
 * pinyin initials or all digits. So only long names with a clear mark of a generator count.
 */
const MIN_LENGTH = 10;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;
const HEX = /^[\da-f]{12,}$/;
const LETTER_DIGIT_CHANGE = /[a-z](?=\d)|\d(?=[a-z])/g;
/** `a.b.c.d.e`: one Gmail name, dotted to look like many. */
const SCATTERED_DOTS = /(?:\.[a-z\d]{1,2}(?=\.)){3}/;
/** `zh`, `ch`, `sh` and `ng` are one sound each in pinyin, as `th` and `sch` are elsewhere. */
const DIGRAPH = /sch|[zcst]h|ng|ck|[csr]z/g;
const UNPRONOUNCEABLE = /[b-df-hj-np-tv-xz]{8}/;

function countChanges(word: string): number {
  return word.match(LETTER_DIGIT_CHANGE)?.length ?? 0;
}

function isRandomWord(word: string): boolean {
  if (word.length < MIN_LENGTH) return false;
  const changes = countChanges(word);
  if (changes >= 5 || (changes >= 3 && HEX.test(word))) return true;
  const letters = word.replace(/\d/g, '');
  return letters.length >= MIN_LENGTH && UNPRONOUNCEABLE.test(letters.replace(DIGRAPH, 'h'));
}

/** Takes the part before the `@`, in lower case. */
export function looksMachineMade(local: string): boolean {
  if (local.length < MIN_LENGTH) return false;
  // People let password managers fill the tag after a plus sign.
  const [name = ''] = local.split('+', 1);
  return UUID.test(name) || SCATTERED_DOTS.test(name) || name.split(/[._-]/).some(isRandomWord);
}
