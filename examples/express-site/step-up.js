import { randomInt, randomUUID } from 'node:crypto';

const CODE_LIFETIME_MS = 5 * 60 * 1000;
const held = new Map();

/** Holds an attempt until its code is entered. A real site sends the code by SMS or email. */
export function holdForCode(attempt) {
  const ticket = randomUUID();
  const code = String(randomInt(100_000, 1_000_000));
  held.set(ticket, { ...attempt, code });
  setTimeout(() => held.delete(ticket), CODE_LIFETIME_MS).unref();
  console.log(`Verification code: ${code}`);
  return ticket;
}

/** Each ticket gets one guess. */
export function takeHeld(ticket) {
  const attempt = held.get(ticket);
  held.delete(ticket);
  return attempt;
}
