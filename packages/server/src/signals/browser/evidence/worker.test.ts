import { describe, expect, it } from 'vitest';
import { assessCollected } from '../../../../test/support/collected';
import { linuxPc, SWIFTSHADER, wechatPhone, windowsPc } from '../../../../test/support/devices';

const workerOf = ({ ua, platform, hardwareConcurrency, webglRenderer }: any, changes = {}) => ({
  worker: { ua, platform, hardwareConcurrency, webglRenderer, ...changes },
});
const patched = (...disguised: string[]) => ({ natives: { replaced: [], disguised } });

describe('the page against its worker', () => {
  it('makes a bot of a headless worker', () => {
    const ua = linuxPc.ua.replace('Chrome', 'HeadlessChrome');
    expect(assessCollected(linuxPc, workerOf(linuxPc, { ua })).bot).toBe(true);
  });

  it.each([
    ['Windows on Linux', windowsPc, workerOf(linuxPc)],
    ['WeChat on a computer', wechatPhone, workerOf(linuxPc)],
    [
      'another version and other cores',
      linuxPc,
      workerOf(linuxPc, { ua: linuxPc.ua.replace('138', '140'), hardwareConcurrency: 2 }),
    ],
  ])('reviews %s', (_, traits, evidence) => {
    expect(assessCollected(traits, evidence).names).toEqual(['worker_mismatch']);
  });

  it.each([
    [
      'an app that adds its name',
      { ...windowsPc, ua: `${windowsPc.ua} DingTalk/7` },
      workerOf(windowsPc),
    ],
    [
      'a phone asking for the desktop site',
      { ...wechatPhone, ua: windowsPc.ua, platform: 'Win32' },
      workerOf(wechatPhone),
    ],
    [
      'a tablet whose worker alone asks for the desktop site',
      wechatPhone,
      workerOf(linuxPc, { webglRenderer: wechatPhone.webglRenderer }),
    ],
    ['a laptop with two GPUs', windowsPc, workerOf(windowsPc, { webglRenderer: 'Intel UHD 630' })],
    [
      'a privacy extension',
      windowsPc,
      {
        ...workerOf(windowsPc, { hardwareConcurrency: 4, webglRenderer: SWIFTSHADER }),
        ...patched('getParameter', 'hardwareConcurrency'),
      },
    ],
  ])('leaves alone %s', (_, traits, evidence) => {
    expect(assessCollected(traits, evidence).risk).toBeLessThan(20);
  });
});

describe('patched natives', () => {
  it("reviews a stealth plugin's patches", () => {
    expect(assessCollected(linuxPc, patched('canPlayType', 'getParameter')).risk).toBe(40);
  });

  it("labels a privacy extension's patches, and Brave", () => {
    const extension = assessCollected(linuxPc, patched('canPlayType', 'getParameter', 'toDataURL'));
    expect([extension.risk, extension.labels]).toEqual([5, ['privacy']]);
    expect(assessCollected(linuxPc, { brave: true }).labels).toEqual(['privacy']);
  });

  it('reviews a webdriver flag that was replaced or removed, but not one that never was', () => {
    const flagless = { ...linuxPc, webdriver: undefined };
    const hints = { brands: ['Chromium/138'], platform: 'Linux' };
    expect(assessCollected(linuxPc, patched('webdriver')).names).toContain('webdriver_hidden');
    expect(assessCollected(flagless, { hints }).names).toEqual(['webdriver_hidden']);
    expect(assessCollected(flagless).names).toEqual([]);
  });
});
