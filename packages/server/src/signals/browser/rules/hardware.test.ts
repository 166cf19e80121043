import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import {
  factorsOf,
  iosWebView,
  iphone,
  linuxPc,
  wechatPhone,
  windowsPc,
} from '../../../../test/support/devices';

describe('hardware', () => {
  it.each([
    { screenWidth: 1 },
    { colorDepth: 999 },
    { hardwareConcurrency: 9999 },
    { hardwareConcurrency: 2.5 },
    { battery: { level: 250 } },
  ])('reviews %o', (change) => {
    const assessment = assessBrowser({ ...windowsPc, ...change });
    expect(assessment).toMatchObject({ risk: 40, factors: [{ name: 'impossible_hardware' }] });
  });

  it("reviews a computer with a phone's user agent, but not a television box", () => {
    expect(factorsOf({ ...linuxPc, ua: wechatPhone.ua })).toContain('computer_as_phone');
    expect(assessBrowser({ ...wechatPhone, maxTouchPoints: 0 }).risk).toBe(10);
  });

  it("leaves alone a Mac's apps that say iPhone, but not a browser that does", () => {
    const mac = { ...iphone, platform: 'MacIntel', screenWidth: 1512, maxTouchPoints: 0 };
    const miniProgram = iosWebView('MicroMessenger/6.8.0(0x16080000) MiniProgramEnv/Mac');
    const wechat = assessBrowser({ ...mac, ua: miniProgram, webglRenderer: undefined });
    expect(wechat).toMatchObject({ risk: 0, profile: { device_type: 'Desktop' } });
    expect(assessBrowser({ ...mac, ua: iosWebView('DingTalk/7.5') }).risk).toBeLessThan(20);
    expect(factorsOf(mac)).toContain('computer_as_phone');
  });

  it('notes memory that no browser reports', () => {
    expect(factorsOf({ ...windowsPc, deviceMemory: 6 })).toEqual(['unrounded_memory']);
  });

  it.each([
    { deviceMemory: 32 },
    { deviceMemory: 0.25 },
    { hardwareConcurrency: 9 },
    { hardwareConcurrency: 384 },
    { maxTouchPoints: 256 },
    { pixelRatio: 0.25 },
  ])('leaves alone %o', (change) => {
    expect(factorsOf({ ...windowsPc, ...change })).toEqual([]);
  });
});
