/**
 * SHA-256, as FIPS 180-4 defines it. `crypto.subtle` is absent on http pages, and a library for
 * this would take a fifth of the script's size budget.
 */

const PRIMES: number[] = [];
for (let candidate = 2; PRIMES.length < 64; candidate++) {
  if (PRIMES.every((prime) => candidate % prime)) PRIMES.push(candidate);
}

/** The standard's constants are the first 32 bits of the fractions of the primes' roots. */
const fractionBits = (root: number): number => ((root % 1) * 0x100000000) | 0;
const INITIAL_STATE = PRIMES.slice(0, 8).map(Math.sqrt).map(fractionBits);
const ROUND_CONSTANTS = PRIMES.map(Math.cbrt).map(fractionBits);

type State = [number, number, number, number, number, number, number, number];

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

function compress(state: number[], words: number[]): number[] {
  let [a, b, c, d, e, f, g, h] = state as State;
  const word = (index: number): number => words[index] as number;
  ROUND_CONSTANTS.forEach((constant, round) => {
    if (round >= 16) {
      const x = word(round - 15);
      const y = word(round - 2);
      const mixedX = rotate(x, 7) ^ rotate(x, 18) ^ (x >>> 3);
      const mixedY = rotate(y, 17) ^ rotate(y, 19) ^ (y >>> 10);
      words[round] = (word(round - 16) + mixedX + word(round - 7) + mixedY) | 0;
    }
    const choice = (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + ((e & f) ^ (~e & g));
    const majority = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + ((a & b) ^ (c & (a ^ b)));
    const sum = h + choice + constant + word(round);
    [a, b, c, d, e, f, g, h] = [(sum + majority) | 0, a, b, c, (d + sum) | 0, e, f, g];
  });
  return [a, b, c, d, e, f, g, h].map((value, index) => (value + (state[index] as number)) | 0);
}

/** Returns the hexadecimal digest of the text's UTF-8 bytes. */
export function hash(text: string): string {
  // One character for each byte. TextEncoder is absent in jsdom and in old Edge.
  const bytes = unescape(encodeURIComponent(text));
  const padded = `${bytes}\x80`;
  const words = new Array<number>((((bytes.length + 8) >> 6) + 1) * 16).fill(0);
  for (let index = 0; index < padded.length; index++) {
    (words[index >> 2] as number) |= padded.charCodeAt(index) << (24 - (index % 4) * 8);
  }
  words[words.length - 1] = bytes.length * 8;

  let state = INITIAL_STATE;
  for (let start = 0; start < words.length; start += 16) {
    state = compress(state, words.slice(start, start + 16));
  }
  return state.map((value) => `0000000${(value >>> 0).toString(16)}`.slice(-8)).join('');
}
