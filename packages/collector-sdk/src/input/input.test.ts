/** Timing rules, on made-up clocks. Real browsers' events are tested in e2e/specs. */
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { watchInput } from '.';

let listeners: [string, (event: object) => void][] = [];
const userActivation = { isActive: false };
const page = { activeElement: { matches: () => true } };

function emit(type: string, fields: object = {}) {
  const event = { type, isTrusted: true, timeStamp: 0, target: {}, ...fields };
  for (const [heard, listener] of listeners) if (heard === type) listener(event);
}

beforeEach(() => {
  vi.useFakeTimers();
  listeners = [];
  userActivation.isActive = false;
  const window: any = { addEventListener: (...heard: any) => listeners.push(heard) };
  window.top = window;
  const globals = { window, document: page, navigator: { userActivation }, devicePixelRatio: 1 };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
});
afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

describe('keys', () => {
  it.each([
    ['a fixed delay', [100, 103, 101], 2, { chainedKeys: 9, evenKeys: 9, rushedKeys: 0 }],
    ['auto-type with a delay', [10], 10, { chainedKeys: 0, evenKeys: 9, rushedKeys: 0 }],
    ['auto-type', [1], 1, { chainedKeys: 0, rushedKeys: 9 }],
    ['a hand', [70, 110, 90], 60, { chainedKeys: 0, evenKeys: 0, rushedKeys: 0 }],
  ])('counts %s', (_, holds, gap, expected) => {
    const { summary } = watchInput();
    for (let index = 0, now = 0; index < 10; index++, now += gap) {
      emit('keydown', { key: 'x', timeStamp: now });
      emit('keyup', { key: 'x', timeStamp: (now += holds[index % holds.length]!) });
    }
    expect(summary).toMatchObject({ keys: 10, ...expected });
  });

  it.each([
    [{ key: 'x' }, 1],
    [{ key: 'Tab' }, 0],
    [{ key: 'p', altKey: true }, 0],
  ])('after %j, typing in the password counts %i leaps', (lastKey, leaps) => {
    const { summary } = watchInput();
    const target = { type: 'password' };
    emit('keydown', { key: 'x' });
    emit('keydown', lastKey);
    emit('focusin', { target });
    emit('keydown', { key: 'x', target });
    expect(summary.leaps).toBe(leaps);
  });
});

describe('user activation', () => {
  function countAfter(before: () => void) {
    const { summary, check } = watchInput();
    before();
    userActivation.isActive = true;
    check();
    return summary.unpromptedActivation;
  }

  it('counts when nothing explains it', () => {
    expect(countAfter(() => emit('keydown', { key: 'x', isTrusted: false }))).toBe(1);
  });

  it('is noticed with no event, and the watch ends at the first gesture', () => {
    const { summary } = watchInput();
    userActivation.isActive = true;
    vi.advanceTimersByTime(1000);
    emit('keydown', { key: 'x' });
    expect([summary.unpromptedActivation, vi.getTimerCount()]).toEqual([1, 0]);
  });

  it.each(['keydown', 'pointerdown', 'blur'])('is explained by %s', (type) => {
    expect(countAfter(() => emit(type, { key: 'Shift', target: window }))).toBe(0);
  });

  it('is explained by a click before the script loaded', () => {
    userActivation.isActive = true;
    expect(countAfter(() => undefined)).toBe(0);
  });

  it('is explained by a click in a frame', () => {
    expect(
      countAfter(() => vi.stubGlobal('document', { activeElement: { matches: () => false } })),
    ).toBe(0);
  });
});

it.each([
  [312, 0],
  [312.25390625, 0],
  [312.0000305, 0],
  [312.3333, 1],
])('counts a move to x = %d as %i off the grid', (clientX, offGridMoves) => {
  const { summary } = watchInput();
  emit('pointermove', { pointerType: 'mouse', clientX, clientY: 40 });
  expect(summary).toMatchObject({ moves: 1, offGridMoves });
});
