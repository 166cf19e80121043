import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import { factorsOf, windowsPc } from '../../../../test/support/devices';

describe('automation', () => {
  it('makes a bot of webdriver alone, with the factor at its own score', () => {
    expect(assessBrowser({ ...windowsPc, webdriver: true })).toMatchObject({
      risk: 60,
      bot: true,
      factors: [{ name: 'webdriver', score: 30, category: 'automation' }],
    });
  });

  it.each(['selenium', 'phantom', '__pwInitScripts'])('makes a bot of %s', (tool) => {
    expect(assessBrowser({ ...windowsPc, automation: [tool] })).toMatchObject({
      risk: 60,
      bot: true,
    });
  });

  it('leaves alone desktop apps that embed a browser', () => {
    expect(factorsOf({ ...windowsPc, automation: ['Electron', 'CefSharp'] })).toEqual([]);
  });
});
