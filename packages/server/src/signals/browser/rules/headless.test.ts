import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import { factorsOf, linuxPc, SWIFTSHADER } from '../../../../test/support/devices';

const smallScreen = { ...linuxPc, screenWidth: 800, screenHeight: 600 };

describe('headless', () => {
  it.each(['HeadlessChrome', 'PhantomJS', 'jsdom'])('makes a bot of %s', (name) => {
    const traits = { ...linuxPc, ua: linuxPc.ua.replace('Chrome', name) };
    expect(factorsOf(traits)).toContain('headless_ua');
    expect(assessBrowser(traits).bot).toBe(true);
  });

  it('reviews the default screen together with SwiftShader', () => {
    const { risk, bot } = assessBrowser({ ...smallScreen, webglRenderer: SWIFTSHADER });
    expect([risk, bot]).toEqual([45, false]);
  });

  it('passes either of the two alone', () => {
    expect(assessBrowser(smallScreen).risk).toBe(10);
    expect(assessBrowser({ ...linuxPc, webglRenderer: SWIFTSHADER }).risk).toBe(15);
  });
});
