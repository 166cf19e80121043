import fc from 'fast-check';
import { Converter } from 'opencc-js/cn2t';
import { expect, it } from 'vitest';
import { inspectAddress } from './inspect';

const toTraditional = Converter({ from: 'cn', to: 'tw' });
const NUMERALS = '零一二三四五六七八九';

const home = fc.record({
  region: fc.constantFrom(
    ['浙江省', '杭州市', '西湖区'],
    ['广东省', '深圳市', '福田区'],
    ['', '北京市', '海淀区'],
    ['四川省', '成都市', '双流区'],
    ['新疆维吾尔自治区', '乌鲁木齐市', '天山区'],
  ),
  road: fc.constantFrom('文三路', '解放东路', '五一大道', '长乐街', '南京西路'),
  estate: fc.constantFrom('', '阳光花园', '万科龙湾'),
  numbers: fc.tuple(
    fc.integer({ min: 1, max: 2000 }),
    fc.integer({ min: 1, max: 99 }),
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 101, max: 3304 }),
  ),
});

const style = fc.record({
  region: fc.constantFrom([0, 1, 2], [1, 2], [0, 2], [2], [0, 1, 0, 1, 2], [0, 1, 2, 0, 1, 2]),
  units: fc.constantFrom(
    ['栋', '单元', '室'],
    ['幢', '单元', ''],
    ['号楼', '单元', '号'],
    ['-', '-', ''],
    ['#', '—', '室'],
  ),
  numerals: fc.constantFrom('arabic', 'wide', 'digitwise', 'spoken'),
  isTraditional: fc.boolean(),
  symbols: fc.array(
    fc.tuple(
      fc.nat(),
      fc.constantFrom('*', '★', '·', ' ', '~', '😀', '\u200b', '\u00ad', '\u3164'),
    ),
    { maxLength: 4 },
  ),
  note: fc.constantFrom(
    '',
    '（请放门口）',
    '，工作日送货',
    ' 电话13800138000',
    '【易碎】',
    ' 李先生收',
  ),
});

function spell(number, numerals) {
  const digits = [...String(number)].map(Number);
  if (numerals === 'wide') {
    return digits.map((digit) => String.fromCharCode(0xff10 + digit)).join('');
  }
  if (numerals === 'digitwise') return digits.map((digit) => NUMERALS[digit]).join('');
  if (numerals === 'arabic') return String(number);
  const spoken = digits.map((digit, at) =>
    digit === 0 ? '零' : NUMERALS[digit] + ['', '十', '百', '千'][digits.length - 1 - at],
  );
  return spoken.join('').replace(/零+/g, '零').replace(/零$/, '').replace(/^一十/, '十');
}

function write({ region, road, estate, numbers }, how) {
  const [number, ...inner] = numbers.map((value) => spell(value, how.numerals));
  const flat = inner.map((value, at) => value + how.units[at]).join('');
  const characters = [
    ...`${how.region.map((at) => region[at]).join('')}${road}${number}号${estate}${flat}`,
  ];
  for (const [position, symbol] of how.symbols) {
    const at = position % characters.length;
    // A visible symbol between two digits can also mean two numbers.
    const isInNumber = /\p{Nd}/u.test(characters[at]) && /\p{Nd}/u.test(characters[at + 1] ?? '');
    // Two stars in a row can stand for hidden digits.
    if (symbol === '*' && characters[at].endsWith('*')) continue;
    if (!isInNumber || /\p{DI}/u.test(symbol)) characters[at] += symbol;
  }
  const text = characters.join('') + how.note;
  return how.isTraditional ? toTraditional(text) : text;
}

const keyOf = (place, how) => inspectAddress(write(place, how)).key;

it('gives every respelling of an address one key', () => {
  fc.assert(
    fc.property(home, style, style, (place, one, other) => {
      expect(keyOf(place, one), `${write(place, one)} / ${write(place, other)}`).toBe(
        keyOf(place, other),
      );
    }),
    { numRuns: 2000 },
  );
});

it('gives another key when any one number changes', () => {
  fc.assert(
    fc.property(
      home,
      fc.nat(3),
      fc.integer({ min: 1, max: 500 }),
      style,
      style,
      (place, at, step, one, other) => {
        const next = { ...place, numbers: place.numbers.with(at, place.numbers[at] + step) };
        expect(keyOf(place, one)).not.toBe(keyOf(next, other));
      },
    ),
    { numRuns: 2000 },
  );
});

it('takes any text, and lets no digit or markup into the mask', () => {
  const nearly = fc.string({
    unit: fc.constantFrom(...'杭州市路号室栋楼一十13a<>"(-) 请'),
    maxLength: 40,
  });
  fc.assert(
    fc.property(fc.oneof(nearly, fc.string({ unit: 'binary' })), (text) => {
      expect(inspectAddress(text).mask).not.toMatch(/\d{3}|[<>"]/);
    }),
    { numRuns: 1000 },
  );
});
