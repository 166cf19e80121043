import { CATEGORIES } from '@riskgate/shared';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  androidWebView,
  chromeOn,
  iosWebView,
  ipad,
  iphone,
  SWIFTSHADER,
  wechatPhone,
  windowsPc,
} from '../../../test/support/devices';
import { assessBrowser } from './assess';
import { riskOf } from './score';

describe('score', () => {
  const findings = (...strengths) =>
    fc.array(
      fc.record({
        category: fc.constantFrom(...CATEGORIES),
        score: fc.integer({ min: 0, max: 100 }),
        strength: fc.constantFrom(...strengths),
      }),
      { minLength: 1 },
    );

  it.each([
    ['weak', 0, 39],
    ['strong', 40, 79],
    ['direct', 60, 100],
  ])('keeps %s findings from %i to %i', (strength, least, most) => {
    fc.assert(
      fc.property(findings(strength), (all) => riskOf(all) >= least && riskOf(all) <= most),
    );
  });

  it('never falls when findings are added', () => {
    const any = findings('weak', 'strong', 'direct');
    fc.assert(fc.property(any, any, (some, more) => riskOf([...some, ...more]) >= riskOf(some)));
  });

  it('rates a driven browser on SwiftShader with the wrong platform as high', () => {
    const traits = { ...windowsPc, webdriver: true, platform: 'Linux', webglRenderer: SWIFTSHADER };
    const { risk, anomalies } = assessBrowser(traits);
    expect(risk).toBe(70);
    expect(anomalies).toContain('UA 声称 Windows 但 platform 不匹配');
  });
});

describe('profile', () => {
  it.each([
    [wechatPhone.ua, 'Android', 'WeChat 8', 'Mobile'],
    [androidWebView('MQQBrowser/6.2 QQ/9.1.5.100'), 'Android', 'QQ 9', 'Mobile'],
    [androidWebView('MQQBrowser/14.2'), 'Android', 'QQ Browser 14', 'Mobile'],
    [androidWebView('UCBrowser/11.5 AliApp(DingTalk/7.6.0)'), 'Android', 'DingTalk 7', 'Mobile'],
    [androidWebView('aweme_290100 AppName/aweme'), 'Android', 'Douyin', 'Mobile'],
    [iosWebView('aweme_30.1.0 JsSdk/2.0'), 'iOS', 'Douyin 30', 'Mobile'],
    [iosWebView('AliApp(AP/10.6.0) AlipayClient/10.6.0'), 'iOS', 'Alipay 10', 'Mobile'],
    [iosWebView('wxwork/4.1.0 MicroMessenger/7.0.1'), 'iOS', 'WeCom 4', 'Mobile'],
    [chromeOn('Tablet; OpenHarmony 5.0; Android 10'), 'HarmonyOS', 'Chrome 138', 'Tablet'],
    [chromeOn('PC; OpenHarmony 5.0; Windows NT 10.0'), 'HarmonyOS', 'Chrome 138', 'Desktop'],
    [windowsPc.ua, 'Windows', 'Chrome 138', 'Desktop'],
  ])('reads %s', (ua, os, browser, device_type) => {
    expect(assessBrowser({ ua }).profile).toMatchObject({ os, browser, device_type });
  });

  it('sees an iPad behind its Mac user agent', () => {
    expect(assessBrowser(ipad).profile).toMatchObject({ os: 'iOS', device_type: 'Tablet' });
  });

  it('describes the hardware', () => {
    const hardware = {
      screen: '2560x1440',
      cores: 12,
      memory: '8GB',
      fonts_count: 4,
      touch: false,
    };
    expect(assessBrowser(windowsPc).profile).toMatchObject(hardware);
  });
});

describe('fingerprint_id', () => {
  const idOf = (traits) => assessBrowser(traits).fingerprint_id;
  const newDriver = windowsPc.webglRenderer!.replace('D3D11)', 'D3D11-32.0.15.6094)');

  it.each([
    [
      'zoom and another monitor',
      windowsPc,
      { pixelRatio: 1.25, screenWidth: 1080, colorDepth: 30 },
    ],
    ['a browser update', windowsPc, { ua: windowsPc.ua.replace('138', '139'), webglHash: 'new' }],
    ['a driver update', windowsPc, { webglRenderer: newDriver }],
    ['travel', windowsPc, { timezone: 'Europe/Paris', timezoneOffset: -60 }],
    [
      'permissions and battery',
      windowsPc,
      { permissions: ['camera:denied'], battery: { level: 0.1 } },
    ],
    ['an audio probe that timed out', windowsPc, { audioHash: undefined }],
    ["the page's web fonts", windowsPc, { fonts: ['Roboto', ...windowsPc.fonts!].reverse() }],
    ['leaving Wi-Fi', wechatPhone, { ua: wechatPhone.ua.replace('WIFI', '5G') }],
    ["Safari's noise", iphone, { canvasHash: 'other', audioHash: 'other' }],
  ])('survives %s', (_, device, change) => {
    expect(idOf({ ...device, ...change })).toBe(idOf(device));
  });

  it.each([{ canvasHash: 'c2' }, { webglRenderer: 'Radeon 780M' }, { hardwareConcurrency: 4 }])(
    'differs with %o',
    (change) => {
      expect(idOf({ ...windowsPc, ...change })).toMatch(/^[\da-f]{64}$/);
      expect(idOf({ ...windowsPc, ...change })).not.toBe(idOf(windowsPc));
    },
  );
});
