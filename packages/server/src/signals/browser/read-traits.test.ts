import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { wechatPhone, windowsPc } from '../../../test/support/devices';
import { assessBrowser } from './assess';
import { MAX_UA_LENGTH, readTraits } from './read-traits';

const { ua } = windowsPc;
const FIELDS = Object.keys(readTraits({ ua })).filter((field) => field !== 'ua');

describe('readTraits', () => {
  it.each([undefined, null, [], {}, { ua: ' ' }, { ua: 5 }])('refuses %o', (input) => {
    expect(() => readTraits(input)).toThrow('ua is required');
  });

  it('refuses a user agent past the limit', () => {
    expect(() => readTraits({ ua: 'a'.repeat(MAX_UA_LENGTH + 1) })).toThrow('longer than');
  });

  it.each([windowsPc, wechatPhone])('reads a form body as it reads JSON', (traits) => {
    const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
    const form = Object.entries(traits).map(([field, value]) => [field, asText(value)]);
    expect(readTraits(Object.fromEntries(form))).toEqual(traits);
  });

  it("reads comma lists, flags and the browser's own objects", () => {
    const traits = readTraits({
      ua,
      fonts: 'Arial, SimSun',
      automation: { selenium: true, phantom: false },
      plugins: [{ name: 'PDF Viewer' }],
      permissions: { camera: 'denied' },
      battery: { level: '64' },
    });
    expect(traits).toEqual({
      ua,
      fonts: ['Arial', 'SimSun'],
      automation: ['selenium'],
      plugins: ['PDF Viewer'],
      permissions: ['camera:denied'],
      battery: { level: 0.64 },
    });
  });

  it.each(['<field>', '', 'undefined', 'null', null])('takes %o for unknown', (value) => {
    expect(
      readTraits({ ua, ...Object.fromEntries(FIELDS.map((field) => [field, value])) }),
    ).toEqual({ ua });
  });

  it('takes a size of zero for unknown', () => {
    expect(readTraits({ ua, screenWidth: 0, deviceMemory: '0', fontCount: -1 })).toEqual({ ua });
  });

  it('gives traits that can be assessed, whatever the fields hold', () => {
    const fields = fc.dictionary(fc.constantFrom(...FIELDS), fc.oneof(fc.jsonValue(), fc.json()));
    fc.assert(
      fc.property(fields, fc.string({ unit: 'binary' }), (values, tail) => {
        const { risk } = assessBrowser(readTraits({ ...values, ua: `M${tail}` }));
        return Number.isInteger(risk) && risk >= 0 && risk <= 100;
      }),
    );
  });
});
