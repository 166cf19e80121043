import { describe, expect, it } from 'vitest';
import { assessCollected } from '../../../../test/support/collected';
import {
  chromeOn,
  ipad,
  iphone,
  linuxPc,
  wechatPhone,
  windowsPc,
} from '../../../../test/support/devices';

const withHeaders = (traits: any, headers: object) =>
  assessCollected(traits, {}, { headers: { userAgent: traits.ua, language: 'zh', ...headers } })
    .names;

describe('the request against the report', () => {
  it.each([undefined, 'python-requests/2.31', 'okhttp/4.9', linuxPc.ua])(
    'reviews a report of Windows that is sent by %s',
    (userAgent) => expect(withHeaders(windowsPc, { userAgent })).toEqual(['request_ua_mismatch']),
  );

  it('lets an app change its tokens, or use the HTTP stack of the phone', () => {
    expect(withHeaders(wechatPhone, { userAgent: wechatPhone.ua.replace('WIFI', '5G') })).toEqual(
      [],
    );
    expect(withHeaders(wechatPhone, { userAgent: 'okhttp/4.9', language: undefined })).toEqual([]);
  });

  it('lets a privacy setting name another system in the header alone', () => {
    const firefoxOn = (system) => `Mozilla/5.0 (${system}; rv:128.0) Gecko/20100101 Firefox/128.0`;
    const firefox = { ...linuxPc, ua: firefoxOn('X11; Linux x86_64'), deviceMemory: undefined };
    const headers = { userAgent: firefoxOn('Windows NT 10.0'), language: 'zh' };
    expect(assessCollected(firefox, { engine: 'gecko' }, { headers }).names).toEqual([]);
    expect(withHeaders(linuxPc, { userAgent: windowsPc.ua, platform: 'Linux' })).toEqual([]);
    expect(withHeaders(linuxPc, { userAgent: 'curl/8.5', platform: 'Linux' })).toEqual([
      'request_ua_mismatch',
    ]);
  });

  it('reviews a request with neither a language nor fetch metadata', () => {
    expect(withHeaders(windowsPc, { language: '*' })).toEqual(['missing_browser_headers']);
    expect(withHeaders(windowsPc, { language: undefined, fetchSite: 'same-site' })).toEqual([]);
  });

  it('reviews client hints of another system, unless a phone asks for the desktop site', () => {
    expect(withHeaders(windowsPc, { platform: 'Linux' })).toEqual(['client_hints_mismatch']);
    const desktopSite = { ...wechatPhone, ua: windowsPc.ua };
    expect(withHeaders(desktopSite, { platform: 'Android' })).toEqual([]);
  });
});

describe('the engine and the fonts against the user agent', () => {
  it('reviews Firefox that says it is Chrome, and Chromium that says it is an iPhone', () => {
    const firefox = { ...windowsPc, deviceMemory: undefined };
    expect(assessCollected(firefox, { engine: 'gecko' }).names).toEqual(['engine_mismatch']);
    expect(assessCollected(iphone, { engine: 'blink' }).names).toEqual(['engine_mismatch']);
  });

  it('lets an iPad say that it is Chrome', () => {
    const traits = { ...ipad, ua: chromeOn('Macintosh; Intel Mac OS X 10_15_7') };
    expect(assessCollected(traits, { engine: 'webkit' }).names).toEqual([]);
  });

  it("reviews a phone with a computer's fonts, but not one that answers to every name", () => {
    const noGpu = { ...wechatPhone, webglVendor: undefined, webglRenderer: undefined };
    const every = [...linuxPc.fonts!, ...windowsPc.fonts!];
    expect(assessCollected({ ...noGpu, fonts: linuxPc.fonts }).names).toEqual(['computer_fonts']);
    expect(assessCollected({ ...noGpu, fonts: every }).names).toEqual([]);
  });
});
