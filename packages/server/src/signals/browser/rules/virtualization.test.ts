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
    ['an AOSP image for PCs', { ua: androidWebView('', 'AOSP on x86_64') }],
    ['a phone that draws in software', { webglRenderer: SWIFTSHADER }],
    ["a phone on a laptop's GPU", { webglRenderer: 'Mesa Intel(R) Xe Graphics (TGL GT2)' }],
    ["a phone on a laptop's GPU, behind virgl", { webglRenderer: 'virgl (AMD Radeon Graphics)' }],
    [
      "a phone's model on a tablet's screen",
      { ua: chromeOn('Linux; Android 9; SM-G977N'), webglRenderer: 'llvmpipe (LLVM 15.0.7)' },
    ],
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

  it.each([
    ['virgl (Mesa Intel(R) Xe Graphics (TGL GT2))', 15],
    ['ANGLE (Mesa, virgl (Mali-G72), OpenGL ES 3.2)', 15],
    ['virgl (AMD Radeon Vega 3 Graphics (raven2, LLVM 15.0.0))', 15],
    ['virgl (AMD Radeon RX 6800 (navi21))', 40],
    ['virgl (NVIDIA GeForce RTX 3060/PCIe/SSE2)', 40],
    ['virgl (LLVMPIPE (LLVM 15.0.6, 256 bits))', 40],
  ])('tells Linux on a Chromebook from other guests: %s scores %i', (webglRenderer, risk) => {
    expect(assessBrowser({ ...linuxPc, webglVendor: 'Mesa', webglRenderer }).risk).toBe(risk);
  });

  it.each([
    ['a phone with an AOSP system', { ua: androidWebView('', 'AOSP on sunfish') }],
    ["Samsung's GPU from AMD", { webglRenderer: 'ANGLE (AMD, Samsung Xclipse 920, Vulkan 1.1)' }],
    [
      'an Atom phone',
      { platform: 'Linux i686', webglRenderer: 'Intel(R) HD Graphics for BayTrail' },
    ],
    [
      'a till that runs Android on a PC board',
      {
        ua: chromeOn('Linux; Android 11; POS-15'),
        platform: 'Linux x86_64',
        webglRenderer: 'Mesa Intel(R) UHD Graphics 600 (GLK 2)',
      },
    ],
    [
      'an Android app on a Chromebook',
      {
        ua: chromeOn('Linux; Android 13; hatch Build/R120-15662.76.0; wv', 'Mobile Safari/537.36'),
        platform: 'Linux x86_64',
        webglRenderer: 'virgl (Mesa Intel(R) UHD Graphics (CML GT2))',
      },
    ],
  ])('passes %s', (_, change) => {
    const { risk, labels } = assessBrowser({ ...wechatPhone, webglVendor: undefined, ...change });
    expect(risk).toBeLessThan(40);
    expect(labels).not.toContain('emulator');
  });

  it('leaves alone real Android devices with Intel or NVIDIA chips', () => {
    const tablet = { ...wechatPhone, ua: chromeOn('Linux; Android 9; K'), webglVendor: undefined };
    const intel = { platform: 'Linux i686', webglRenderer: 'PowerVR Rogue G6430' };
    expect(factorsOf({ ...tablet, ...intel })).toEqual([]);
    expect(factorsOf({ ...tablet, webglRenderer: 'NVIDIA Tegra' })).toEqual([]);
  });
});
