import { Converter } from 'opencc-js/cn2t';
import { inspectAddress } from '../../packages/server/src/signals/address/inspect';
import { readLines } from './lines';
import { atLeast, forInformation, shareOf, type Measure } from './measure';
import { measureParcels } from './parcels';

interface Labelled {
  text: string;
  province: string;
  city: string;
  district: string;
}

const HOUSE_NUMBER = /\d+(?=号)/;

const RESPELLINGS: Record<string, (text: string) => string> = {
  'traditional characters': Converter({ from: 'cn', to: 'tw' }),
  'full-width forms': (text) =>
    text.replace(/[!-~]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0xfee0)),
  'Chinese numerals': (text) =>
    text.replace(/\d+(?=[号室栋])/g, (digits) =>
      digits.replace(/\d/g, (digit) => '零一二三四五六七八九'.charAt(Number(digit))),
    ),
  'other building words': (text) => text.replace(/(?<=\d)(?:号楼|栋)/g, '幢'),
  'inserted symbols': (text) => text.replace(/(\p{Script=Han}{2})/gu, '$1*\u200b'),
  'a delivery note': (text) => `${text}，请放门口，谢谢`,
};

function keyOf(text: string): string | null {
  return inspectAddress(text).key;
}

function isRegionRight({ text, province, city, district }: Labelled): boolean {
  const found = inspectAddress(text);
  return found.province === province && found.city === city && found.district === district;
}

function withoutProvinceAndCity({ text, district }: Labelled): string {
  return text.slice(Math.max(0, text.indexOf(district)));
}

function measurePairs(testdata: string): Measure {
  const pairs = readLines(testdata, 'address/pairs.tsv').slice(1);
  const isRight = (line: string): boolean => {
    const [expected, one = '', other = ''] = line.split('\t');
    return (keyOf(one) !== null && keyOf(one) === keyOf(other)) === (expected === 'same');
  };
  return atLeast('pairs judged right', shareOf(pairs, isRight), 100);
}

export async function measure(testdata: string): Promise<Measure[]> {
  const labelled = readLines(testdata, 'address/regions.jsonl').map(
    (line) => JSON.parse(line) as Labelled,
  );
  const companies = readLines(testdata, 'address/companies.txt');
  const numbered = companies.filter((text) => HOUSE_NUMBER.test(text));
  const nextHouse = (text: string): string =>
    text.replace(HOUSE_NUMBER, (n) => String(Number(n) + 1));

  return [
    atLeast('province, city and district right', shareOf(labelled, isRegionRight), 99),
    forInformation(
      'same key: no province or city',
      shareOf(labelled, (row) => keyOf(withoutProvinceAndCity(row)) === keyOf(row.text)),
    ),
    ...Object.entries(RESPELLINGS).map(([name, respell]) =>
      forInformation(
        `same key: ${name}`,
        shareOf(companies, (text) => keyOf(respell(text)) === keyOf(text)),
      ),
    ),
    forInformation(
      'another key: the next house number',
      shareOf(numbered, (text) => keyOf(nextHouse(text)) !== keyOf(text)),
    ),
    ...measureParcels(testdata),
    measurePairs(testdata),
  ];
}
