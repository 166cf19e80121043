import type { Stroke, Traits } from '@riskgate/shared';
import { describe, expect, it } from 'vitest';
import { assessCollected, noInput } from '../../../../test/support/collected';
import { ipad, iphone, wechatPhone, windowsPc } from '../../../../test/support/devices';
import { observationOf } from '../observation';
import { inputStyleOf, USUAL_STYLE } from './input';

const centred = { clicks: 3, centredClicks: 3 };
const weightless = { clicks: 3, weightlessClicks: 3 };
const strokesOf = (stroke: (index: number) => [number, number]) => ({
  strokes: Array.from({ length: 20 }, (_, index) => stroke(index)),
});
/** Spread evenly over 0 to 1, in no order. */
const draw = (index: number, step: number) => ((index * step) % 20) / 19;
const rushed = strokesOf(() => [1, 3]);
const fixedDelay = strokesOf((index) => [100 + (index % 3), 103 + (index % 3)]);
const randomPauses = strokesOf((index) => [2, 60 + 140 * draw(index, 7)]);
const randomHoldsAndPauses = strokesOf((index) => {
  const hold = 40 + 60 * draw(index, 7);
  return [hold, hold + 40 + 80 * draw(index, 13)];
});
const byHand = strokesOf((index) => [70 + 50 * draw(index, 7), 60 * 8 ** draw(index, 13)]);
const steady = strokesOf((index) => [55 + (index % 4), 110 + (index % 7)]);
const instantFill = { keylessFields: 2, hastyFields: 1 };
const activated = { unpromptedActivation: 1 };
const curved = { moves: 60, offGridMoves: 57 };
function assess(given: object, traits: Traits = { ...windowsPc, pixelRatio: 1 }, evidence = {}) {
  const { strokes, ...input } = given as { strokes?: Stroke[] };
  return assessCollected(traits, {
    input: { ...noInput, gestures: 5, ...input },
    strokes,
    ...evidence,
  });
}

describe('scripted input', () => {
  it.each([
    ['fill and click', { ...centred, ...weightless, keylessFields: 2 }],
    ['type and click', { ...centred, ...weightless, ...rushed }],
    ['type with a delay and click', { ...centred, ...weightless, ...fixedDelay }],
    ['type in one field after another and press Enter', { ...rushed, leaps: 1 }],
    ['type like a person in fields that it focuses', { ...activated, ...byHand, remoteFields: 2 }],
    ['type with a fixed delay', fixedDelay],
    ['type with random pauses', randomPauses],
    ['type with random holds and pauses', randomHoldsAndPauses],
    ['type with a fixed delay, to a bundled sdk', { keys: 11, chainedKeys: 10, evenKeys: 9 }],
    ['leap to the password, to a bundled sdk', { keys: 20, rushedKeys: 18, leaps: 1 }],
    ['fill and click from an extension', { gestures: 0, scriptedSteps: 3 }],
    ['jump to each field and insert text', { clicks: 3, abruptClicks: 3, keylessFields: 2 }],
    ['fill, pause and press Enter', { keylessFields: 2, gestures: 1 }],
    ['fill the one field', { keylessFields: 1, remoteFields: 1 }],
    ['move along a curve', { ...activated, ...curved }],
    ['press with no pressure after a curve', { ...curved, ...weightless, pressurelessClicks: 3 }],
    ['touch nothing, and ask for a token', { ...activated, gestures: 0 }],
    ['fill and press Enter', instantFill],
    ['type capitals and press Enter', { ...rushed, shiftlessKeys: 1 }],
  ])('reviews, and never rejects, a driver that does: %s', (_, input) => {
    const { names, risk, bot } = assess(input);
    expect([names, risk, bot]).toEqual([['scripted_input'], 45, false]);
  });

  it.each([
    ['autofill, paste or a screen reader', {}],
    ['a keyboard alone', byHand],
    ['a key that is Tab when tapped and a modifier when held', { ...byHand, instantTabs: 2 }],
    ['touchpad taps', { ...weightless, ...byHand }],
    ['touchpad taps and auto-type', { ...weightless, ...rushed }],
    ['a screen reader to reach the password', { ...centred, ...weightless, ...byHand, leaps: 1 }],
    ['quick fingers and an access key', { ...byHand, leaps: 1 }],
    ['fingers that never overlap, and taps', { ...weightless, keys: 20, chainedKeys: 12 }],
    ['auto-type with a delay, and an access key', { ...steady, leaps: 1 }],
    ['an on-screen keyboard', strokesOf((index) => [1, 500 + 900 * draw(index, 7)])],
    ['a touch keyboard', { ...randomPauses, touches: 2 }],
    ['a few keys', { strokes: randomPauses.strokes.slice(0, 8) }],
    ['a password manager that fills and submits', { scriptedSteps: 3 }],
    ['a QR code, with the name remembered', { gestures: 0, scriptedSteps: 1 }],
    ['an extension that focuses the first field', { ...activated, ...byHand, remoteFields: 1 }],
    ['a pen tablet and taps', { ...curved, ...weightless }],
    ['dictation and the keyboard', { keylessFields: 2, gestures: 2 }],
    ['auto-type alone', rushed],
    ['voice control', { ...centred, ...weightless, ...byHand }],
    ['dictation', { clicks: 3, keylessFields: 2 }],
    ['one lucky click', { clicks: 3, centredClicks: 1, weightlessClicks: 3, ...rushed }],
    ["a laptop's touch keyboard", { touches: 9, keylessFields: 1, shiftlessKeys: 2 }],
  ])('leaves alone a person using %s', (_, input) => {
    expect(assess(input).risk).toBe(0);
  });

  it('does not judge how text reaches a phone or a tablet', () => {
    for (const traits of [wechatPhone, iphone, ipad]) {
      expect(assess(instantFill, traits).risk).toBe(0);
    }
  });

  it('does not take two fields filled at once in Safari for a driver', () => {
    const mac = { ...ipad, maxTouchPoints: 0 };
    expect(assess({ ...instantFill, ...weightless }, mac).risk).toBe(0);
    expect(assess({ ...instantFill, ...weightless, ...centred }, mac).risk).toBe(45);
  });

  it('judges the rhythm of letters that come with no key, in Chromium alone', () => {
    const inserted = { ...randomPauses, keylessFields: 2 };
    const namesIn = (engine) => assess(inserted, windowsPc, { engine }).names;
    expect(namesIn('blink')).toContain('scripted_input');
    expect(namesIn('gecko')).not.toContain('scripted_input');
  });

  it('reviews a form that an injected script submits with no gesture before it', () => {
    const injected = { injectedSubmit: true };
    expect(assess({ gestures: 0 }, windowsPc, injected).names).toEqual(['scripted_input']);
    for (const input of [{ ...byHand }, rushed, { gestures: 0, moves: 8 }]) {
      expect(assess(input, windowsPc, injected).risk).toBe(0);
    }
    const desktopApp = { ...windowsPc, ua: `${windowsPc.ua} wxwork/4.1` };
    expect(assess({ gestures: 0 }, desktopApp, injected).risk).toBe(0);
  });

  it('never decides on open DevTools alone', () => {
    for (const input of [
      { gestures: 0 },
      { ...weightless, ...rushed },
      { ...weightless, ...centred },
    ]) {
      expect(assess(input, windowsPc, { inspected: true }).risk).toBe(10);
    }
  });

  it('reviews a driver that types like a person, by its debugger and one more sign', () => {
    const { names } = assess({ ...activated, ...byHand }, windowsPc, { inspected: true });
    expect(names).toEqual(['scripted_input', 'debugger_attached']);
  });

  it('does not judge pointer positions on a scaled screen', () => {
    expect(assess({ ...activated, ...curved }, { ...windowsPc, pixelRatio: 1.1 }).risk).toBe(0);
  });
});

it('gives one style to all keys that a program presses, and the usual one to a hand', () => {
  const styleOf = ({ strokes }, instantTabs = 0) => {
    const evidence = { input: { ...noInput, gestures: 20, instantTabs }, strokes };
    return inputStyleOf(observationOf(windowsPc, { evidence } as never));
  };
  const styles = [styleOf(rushed), styleOf(steady), styleOf(randomPauses), styleOf(byHand, 2)];
  expect([...new Set(styles)]).toEqual(['machine-made keys']);
  expect(styleOf(byHand)).toBe(USUAL_STYLE);
});
