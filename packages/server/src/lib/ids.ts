import { randomInt } from 'node:crypto';

const TIME_LENGTH = 9;
const SEQUENCE_LENGTH = 4;
const SEQUENCE_SIZE = 36 ** SEQUENCE_LENGTH;
const INSTANCE_LENGTH = 6;

function base36(value: number, length: number): string {
  return value.toString(36).padStart(length, '0');
}

const instance = base36(randomInt(36 ** INSTANCE_LENGTH), INSTANCE_LENGTH);
let sequence = 0;

/** Sorts before every id made at or after `time`. */
export function idFloor(time: number): string {
  return base36(Math.max(0, Math.floor(time)), TIME_LENGTH);
}

/**
 * Unique across instances and ordered by time, so that rows keyed by it are appended to an index
 * and not scattered through it. It can be guessed: sign it before trusting it.
 */
export function newId(now: number): string {
  sequence = (sequence + 1) % SEQUENCE_SIZE;
  return idFloor(now) + base36(sequence, SEQUENCE_LENGTH) + instance;
}

export function timeOfId(id: string): number {
  return parseInt(id.slice(0, TIME_LENGTH), 36);
}
