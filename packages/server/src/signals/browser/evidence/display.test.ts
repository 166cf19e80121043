import { describe, expect, it } from 'vitest';
import { assessCollected, noInput } from '../../../../test/support/collected';
import { linuxPc, SWIFTSHADER, wechatPhone } from '../../../../test/support/devices';

const noGpu = { ...linuxPc, webglVendor: undefined, webglRenderer: SWIFTSHADER };
const display = (changes = {}): any => ({
  hasPointer: true,
  viewport: [1200, 700],
  window: [1200, 840],
  workArea: [2560, 1440],
  ...changes,
});
const pointerless = display({ hasPointer: false });
const blankHints = { brands: ['Chromium/138'], platform: 'Linux', fullVersions: 0 };

describe('headless traits', () => {
  it.each([
    ['no pointer, GPU or taskbar', noGpu, { display: pointerless }],
    [
      'a replaced user agent, no GPU and no taskbar',
      noGpu,
      { display: display(), hints: blankHints },
    ],
    [
      'a GPU but no pointer, taskbar or scrollbars',
      linuxPc,
      { display: pointerless, scrollbarWidth: 0 },
    ],
  ])('reviews a computer with %s', (_, traits, evidence) => {
    const { names, bot } = assessCollected(traits, evidence);
    expect(names).toContain('headless_traits');
    expect(bot).toBe(false);
  });

  it.each([
    [
      'an old PC under Wayland with overlay scrollbars',
      noGpu,
      { display: display(), scrollbarWidth: 0 },
    ],
    ['a PC with no mouse', linuxPc, { display: pointerless }],
    [
      'a remote desktop that hides its mouse',
      noGpu,
      { display: pointerless, input: { ...noInput, moves: 80 } },
    ],
    ["a vendor's browser that passes for Chrome", noGpu, { hints: blankHints }],
    [
      'a WebView',
      wechatPhone,
      { display: pointerless, hints: { brands: [], platform: '' }, scrollbarWidth: 0 },
    ],
    [
      'a tab opened in the background',
      linuxPc,
      { display: display({ window: [0, 0], viewport: [0, 0] }) },
    ],
  ])('leaves alone %s', (_, traits, evidence) => {
    expect(assessCollected(traits, evidence).risk).toBeLessThan(20);
  });

  it('makes a bot of a DOM that cannot render', () => {
    expect(assessCollected(linuxPc, { engine: 'none' }).bot).toBe(true);
  });
});

describe('an emulated screen', () => {
  const sized = (viewport: number[], window: number[]) =>
    assessCollected(linuxPc, { display: display({ viewport, window }) }).names;

  it('equals the viewport inside a larger window', () => {
    expect(sized([2560, 1440], [2568, 1571])).toEqual(['emulated_screen']);
  });

  it('is not full screen, zoom, or a window across two monitors', () => {
    expect(sized([2560, 1440], [2560, 1440])).toEqual([]);
    expect(sized([3840, 1950], [2560, 1400])).toEqual([]);
    expect(sized([2560, 2000], [2560, 2140])).toEqual([]);
  });
});
