import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import { factorsOf, wechatPhone, windowsPc } from '../../../../test/support/devices';

describe('environment', () => {
  it.each([
    ['cookies_disabled', { cookieEnabled: false }],
    ['no_storage', { storageAvailable: [] }],
    ['no_plugins', { plugins: [] }],
    ['permissions_granted', { permissions: ['camera:granted', 'midi:granted', 'push:granted'] }],
    ['invalid_connection', { connection: { effectiveType: 'fast' } }],
    ['invalid_webrtc_address', { webrtcIPs: ['my address'] }],
  ])('notes %s and stays safe', (name, change) => {
    expect(factorsOf({ ...windowsPc, ...change })).toEqual([name]);
    expect(assessBrowser({ ...windowsPc, ...change }).risk).toBeLessThan(20);
  });

  it('gives no weight to a WebView with no plugins, no storage, one font and rtt 0', () => {
    const assessment = assessBrowser({ ...wechatPhone, storageAvailable: [] });
    expect(assessment).toMatchObject({ risk: 0, factors: [], labels: ['in_app'] });
  });

  it('accepts every form of WebRTC address', () => {
    expect(factorsOf({ ...windowsPc, webrtcIPs: ['10.0.0.2', 'fe80::1', 'a1-b2.local'] })).toEqual(
      [],
    );
  });
});
