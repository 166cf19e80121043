import { describe, expect, it } from 'vitest';
import { assessBrowser } from '../assess';
import { factorsOf, iphone, windowsPc } from '../../../../test/support/devices';

describe('tampering', () => {
  it("notes a vendor that is not the renderer's maker, and counts below their lists", () => {
    expect(factorsOf({ ...windowsPc, webglVendor: 'Intel Inc.' })).toEqual(['gpu_vendor_mismatch']);
    expect(factorsOf({ ...windowsPc, fontCount: 1 })).toEqual(['count_mismatch']);
  });

  it('leaves alone a shortened list', () => {
    expect(factorsOf({ ...windowsPc, fontCount: 42 })).toEqual([]);
  });

  it.each([
    { ...iphone, canvasHash: 'noised', audioHash: 'blocked' },
    { ...windowsPc, webglVendor: 'Brave', webglRenderer: 'Brave' },
  ])('labels a privacy mode and does not score it', (traits) => {
    expect(assessBrowser(traits)).toMatchObject({ risk: 0, labels: ['privacy'] });
  });
});
