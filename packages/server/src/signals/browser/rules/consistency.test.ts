import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import {
  chromeOn,
  factorsOf,
  ipad,
  iphone,
  linuxPc,
  wechatPhone,
  windowsPc,
} from '../../../../test/support/devices';

const harmonyPc = chromeOn('PC; OpenHarmony 5.0; Windows NT 10.0');
const firefox = 'Mozilla/5.0 (Windows NT 10.0; rv:140.0) Gecko/20100101 Firefox/140.0';

describe('consistency', () => {
  it.each([
    ['platform_mismatch', { ...windowsPc, platform: 'Linux x86_64' }],
    [
      'gpu_mismatch',
      { ...windowsPc, webglVendor: 'Intel', webglRenderer: 'Intel Iris OpenGL Engine' },
    ],
    ['gpu_mismatch', { ...iphone, webglRenderer: 'Adreno (TM) 735' }],
    ['engine_mismatch', { ...iphone, deviceMemory: 8 }],
    ['engine_mismatch', { ...windowsPc, ua: firefox }],
    ['font_mismatch', { ...windowsPc, fonts: linuxPc.fonts }],
  ])('reviews a %s', (name, traits) => {
    expect(assessBrowser(traits)).toMatchObject({ risk: 40, bot: false, factors: [{ name }] });
  });

  it.each([
    ['an iPad that says Mac', ipad],
    ['an iPad whose platform says iPad', { ...ipad, platform: 'iPad' }],
    ['Android asking for a Linux site', { ...wechatPhone, ua: linuxPc.ua }],
    ['Android asking for a Windows site', { ...wechatPhone, ua: windowsPc.ua }],
    ['Android asking for a Mac site', { ...wechatPhone, ua: ipad.ua }],
    ['HarmonyOS that adds Windows NT', { ...linuxPc, ua: harmonyPc }],
    ['an unknown system', { ...linuxPc, ua: chromeOn('Fuchsia') }],
    ['an unknown platform', { ...windowsPc, platform: 'Haiku' }],
    [
      'WebKitGTK, which says Apple GPU',
      { ...linuxPc, webglVendor: 'Apple Inc.', webglRenderer: 'Apple GPU' },
    ],
    ['Linux under WSL', { ...linuxPc, webglRenderer: 'D3D12 (Intel(R) UHD Graphics)' }],
    [
      'Windows with LibreOffice',
      { ...windowsPc, fonts: ['DejaVu Sans', 'Liberation Sans', 'Calibri'] },
    ],
    ['Linux with the fonts of Windows', { ...linuxPc, fonts: windowsPc.fonts }],
  ])('leaves alone %s', (_, traits) => {
    expect(factorsOf(traits)).toEqual([]);
  });
});
