import { readLines } from './lines';

/** When each key went down and up, in milliseconds. */
export interface Typing {
  person: string;
  keys: [down: number, up: number][];
}

/** The path to a press, in milliseconds and pixels from it, and how long the button was held. */
export interface Click {
  person: string;
  moves: [at: number, dx: number, dy: number][];
  hold: number;
}

export interface People {
  typists: Typing[];
  touchTypists: Typing[];
  /** Each person's clicks. */
  clickers: Click[][];
}

export function readPeople(testdata: string): People {
  const read = <Row>(file: string): Row[] =>
    readLines(testdata, 'people', file).map((line) => JSON.parse(line) as Row);
  const clicks = read<Click>('pointer.jsonl');
  const names = new Set(clicks.map(({ person }) => person));
  return {
    typists: read('typing.jsonl'),
    touchTypists: read('touch-typing.jsonl'),
    clickers: [...names].map((name) => clicks.filter(({ person }) => person === name)),
  };
}
