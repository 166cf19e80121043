import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import {
  androidWebView,
  chromeOn,
  factorsOf,
  linuxPc,
  SWIFTSHADER,
  wechatPhone,
} from '../../../../test/support/devices';

describe('virtualization', () => {
  it.each([
    'SVGA3D; build: RELEASE',
    'VirtualBox Graphics Adapter',
    'virgl',
    'Microsoft Hyper-V Video',
  ])('reviews the guest driver %s', (webglRenderer) => {
    const assessment = assessBrowser({ ...linuxPc, webglRenderer });
    expect(assessment).toMatchObject({ risk: 40, bot: false, labels: ['vm'] });
  });

  it.each([
    ['an SDK image', { ua: androidWebView('', 'sdk_gphone64_arm64') }],
    ['a game emulator by name', { ua: androidWebView('', 'MuMu') }],
    ["a phone's GPU beside a PC's processor", { platform: 'Linux i686' }],
    ['a cloud phone by its cores', { hardwareConcurrency: 96 }],
    ['a cloud phone by its card', { webglRenderer: 'AMD Radeon Pro WX 5100 (radeonsi)' }],
  ])('reviews %s', (_, change) => {
    const { risk, labels } = assessBrowser({ ...wechatPhone, ...change });
    expect(risk).toBeGreaterThanOrEqual(40);
    expect(labels).toContain('emulator');
  });

  it.each([SWIFTSHADER, 'ANGLE (VMware, Inc., llvmpipe (LLVM 10.0.0, 256 bits), OpenGL 3.3)'])(
    'passes a PC that falls back to %s',
    (webglRenderer) => {
      const traits = { ...linuxPc, webglVendor: 'VMware, Inc.', webglRenderer };
      expect(assessBrowser(traits)).toMatchObject({ risk: 15, labels: [] });
    },
  );

  it('leaves alone real Android devices with Intel or NVIDIA chips', () => {
    const tablet = { ...wechatPhone, ua: chromeOn('Linux; Android 9; K'), webglVendor: undefined };
    const intel = { platform: 'Linux i686', webglRenderer: 'PowerVR Rogue G6430' };
    expect(factorsOf({ ...tablet, ...intel })).toEqual([]);
    expect(factorsOf({ ...tablet, webglRenderer: 'NVIDIA Tegra' })).toEqual([]);
  });
});
