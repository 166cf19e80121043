import fc from 'fast-check';
import iconv from 'iconv-lite';
import { Readable } from 'node:stream';
import { expect, it } from 'vitest';
import { MAX_BODY_BYTES, readJsonOrForm } from './body';

const FORM = 'application/x-www-form-urlencoded';

function read(body: string | Buffer, type = FORM, chunkSize = 1000) {
  const bytes = Buffer.from(body);
  const chunks = [];
  for (let start = 0; start < bytes.length; start += chunkSize) {
    chunks.push(bytes.subarray(start, start + chunkSize));
  }
  return readJsonOrForm(
    Object.assign(Readable.from(chunks), { headers: { 'content-type': type } }) as any,
  );
}

it('reads any JSON object, wherever the chunks break and whatever its label', async () => {
  const objects = fc.dictionary(fc.string({ unit: 'grapheme' }), fc.string({ unit: 'grapheme' }), {
    noNullPrototype: true,
  });
  const types = fc.constantFrom(FORM, 'text/plain', 'application/json; charset=ISO-8859-1');
  await fc.assert(
    fc.asyncProperty(objects, types, fc.integer({ min: 1, max: 9 }), async (value, type, size) => {
      expect(JSON.stringify(await read(JSON.stringify(value), type, size))).toBe(
        JSON.stringify(value),
      );
    }),
  );
});

it('reads lists and objects from a form as PHP writes them', async () => {
  expect(await read('a=1&a=2&fonts[0]=宋体&b[]=x&net[rtt]=50&net[type]=4g')).toEqual({
    a: ['1', '2'],
    fonts: ['宋体'],
    b: ['x'],
    net: { rtt: '50', type: '4g' },
  });
});

it('reads GBK where it is named, and never guesses', async () => {
  const bytes = iconv.encode('{"city":"杭州"}', 'gbk');
  expect(await read(bytes, 'application/json;charset=GBK')).toEqual({ city: '杭州' });
  await expect(read(bytes, 'application/json')).rejects.toThrow('not valid UTF-8');
});

it.each([
  ['x'.repeat(MAX_BODY_BYTES + 1), 'at most 65536 bytes'],
  ['['.repeat(17) + ']'.repeat(17), 'at most 16 levels'],
  ['a=1&'.repeat(1001), 'at most 1000 fields'],
  ['{"mobile":"13800138000",}', /^The body is not valid JSON$/],
])('refuses a body past a limit, or broken (%#)', async (body, message) => {
  await expect(read(body)).rejects.toThrow(message);
});
