/** Timing rules, on made-up clocks. Real browsers' events are tested in e2e/specs. */
import { MAX_STROKES } from '@riskgate/shared';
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
  it('times each key against the next in its field, also where they overlap', () => {
    const { strokes } = watchInput();
    const key = (type: string, code: string, timeStamp: number) =>
      emit(type, { key: code === 'ShiftLeft' ? 'Shift' : 'x', code, timeStamp });
    key('keydown', 'KeyA', 0);
    key('keydown', 'ShiftLeft', 30);
    key('keydown', 'KeyB', 60);
    key('keyup', 'KeyA', 90);
    key('keyup', 'KeyB', 140);
    for (const at of [300, 5000]) {
      key('keydown', 'KeyA', at);
      key('keyup', 'KeyA', at + 50);
    }
    emit('focusin');
    key('keydown', 'KeyC', 5200);
    expect(strokes).toEqual([
      [90, 60],
      [80, 240],
    ]);
  });

  it.each([
    [
      'letters',
      'abc',
      [
        [0, 120],
        [0, 120],
      ],
    ],
    ['dictated words', ['ab', 'cd', 'ef'], []],
    ['dictated digits and Chinese', '13顾客', []],
  ])('times %s that come with no key', (_, pieces, expected) => {
    const { strokes } = watchInput();
    for (const data of pieces) {
      vi.advanceTimersByTime(120);
      emit('beforeinput', { inputType: 'insertText', data });
    }
    expect(strokes).toEqual(expected);
  });

  it.each([
    [3, 1],
    [70, 0],
  ])('counts a Tab held for %i ms as %i instant', (timeStamp, instantTabs) => {
    const { summary } = watchInput();
    emit('keydown', { key: 'Tab', code: 'Tab' });
    emit('keyup', { key: 'Tab', code: 'Tab', timeStamp });
    expect(summary).toMatchObject({ instantTabs });
  });

  it('keeps no more strokes than the server takes', () => {
    const { strokes } = watchInput();
    for (let index = 0; index < 100; index++) emit('keydown', { key: 'x', timeStamp: index });
    expect(strokes).toHaveLength(MAX_STROKES);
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

it.each([
  ['a ruled line between pixels', [10.25, 20.5, 30.75], 2],
  ['a ruled line of whole pixels', [10, 20, 30], 0],
  ['a hand on Wayland', [10.25, 22.5, 30.75, 31.25, 31.75], 0],
])('counts the moves of %s', (_, path, offGridMoves) => {
  const { summary } = watchInput();
  for (const clientX of path) emit('pointermove', { pointerType: 'mouse', clientX, clientY: 0 });
  expect(summary).toMatchObject({ offGridMoves });
});

it.each([
  ['execCommand', ['input'], 'insertText', 1],
  ['typing', ['beforeinput', 'input'], 'insertText', 0],
  ['autofill', ['input'], undefined, 0],
])('counts a field filled by %s', (_, events, inputType, scriptedSteps) => {
  const field = { type: 'text', value: 'x', defaultValue: '', matches: () => false };
  vi.stubGlobal('document', { querySelectorAll: () => [field] });
  const { summary, check } = watchInput();
  for (const type of events) emit(type, { inputType });
  check();
  expect(summary).toMatchObject({ scriptedSteps });
});

it.each([
  ['a jump', [400], 1],
  ['even steps', [100, 200, 300, 400], 1],
  ['a hand that slows down', [150, 320, 390, 398, 400], 0],
])('counts a click after %s along %j', (_, path, abruptClicks) => {
  const { summary } = watchInput();
  const at = (clientX: number) => ({ pointerType: 'mouse', clientX, clientY: 0 });
  for (const x of path) emit('pointermove', at(x));
  emit('pointerdown', at(400));
  const target = { closest: () => null, getBoundingClientRect: () => ({}) };
  emit('mousedown', { detail: 1, target });
  expect(summary).toMatchObject({ clicks: 1, abruptClicks });
});
