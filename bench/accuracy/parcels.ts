/** Respells real parcel addresses, whose parts are labelled, and checks which keep their key. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspectAddress } from '../../packages/server/src/signals/address/inspect';
import { atLeast, forInformation, shareOf, type Measure, type Share } from './measure';

type Parcel = { label: string; text: string }[];
type Respell = (parcel: Parcel, at: number) => string;

const NAMES = ['王小明', '李娜', '张伟', '陈建国', '欧阳雪', '刘女士', '高翔', '赵敏', '金晓燕'];

/** Each line holds a character and its label. `B-` begins a part, and a blank line ends an address. */
function readParcels(testdata: string): Parcel[] {
  const blocks = readFileSync(join(testdata, 'address/parcels.txt'), 'utf8')
    .trim()
    .split(/\n\s*\n/);
  return blocks.map((block) => {
    const parcel: Parcel = [];
    for (const line of block.split('\n')) {
      const [text = '', tag = ''] = line.trim().split(' ');
      const last = parcel.at(-1);
      if (last && !tag.startsWith('B-')) last.text += text;
      else parcel.push({ label: tag.slice(2), text });
    }
    return parcel;
  });
}

const write = (parcel: Parcel): string => parcel.map(({ text }) => text).join('');
const keyOf = (text: string): string | null => inspectAddress(text).key;
const nameAt = (at: number): string => NAMES[at % NAMES.length] ?? '';
const phoneAt = (at: number): string => String(13_805_710_000 + at * 7);

function having(parcels: Parcel[], ...labels: string[]): Parcel[] {
  return parcels.filter((parcel) =>
    labels.every((wanted) => parcel.some(({ label }) => wanted.split('|').includes(label))),
  );
}

function without(unwanted: string): Respell {
  return (parcel) => write(parcel.filter(({ label }) => label !== unwanted));
}

function replacing(wanted: string, change: (text: string) => string): Respell {
  return (parcel) =>
    parcel.map(({ label, text }) => (label === wanted ? change(text) : text)).join('');
}

function kept(parcels: Parcel[], respell: Respell): Share {
  return shareOf([...parcels.entries()], ([at, parcel]) => {
    const key = keyOf(write(parcel));
    return key !== null && key === keyOf(respell(parcel, at));
  });
}

function changed(parcels: Parcel[], respell: Respell): Share {
  const { hits, total } = kept(
    parcels.filter((parcel, at) => respell(parcel, at) !== write(parcel)),
    respell,
  );
  return { hits: total - hits, total };
}

const ADDITIONS: [name: string, target: number, respell: Respell][] = [
  ['a privacy extension', 97, (parcel, at) => `${write(parcel)}[${1000 + ((at * 37) % 9000)}]`],
  ['a postcode in brackets', 97, (parcel, at) => `${write(parcel)}(${310_000 + at})`],
  ['a name and phone after', 95, (parcel, at) => `${write(parcel)} ${nameAt(at)} ${phoneAt(at)}`],
  ['a phone and name after', 95, (parcel, at) => `${write(parcel)}，${phoneAt(at)}，${nameAt(at)}`],
  [
    'a name and phone before',
    95,
    (parcel, at) => `${nameAt(at)}，${phoneAt(at)}，${write(parcel)}`,
  ],
];

export function measureParcels(testdata: string): Measure[] {
  const parcels = readParcels(testdata);
  const next = (text: string): string => text.replace(/\d+/, (n) => String(Number(n) + 1));
  return [
    ...ADDITIONS.map(([name, target, respell]) =>
      atLeast(`parcels, same key: ${name}`, kept(parcels, respell), target),
    ),
    forInformation(
      'parcels, same key: a name and phone after, with no spaces',
      kept(parcels, (parcel, at) => write(parcel) + nameAt(at) + phoneAt(at)),
    ),
    // Without its town or district, an address must still name a place and a city to be one.
    atLeast(
      'parcels, same key: no town',
      kept(having(parcels, 'town', 'road|poi|community'), without('town')),
      85,
    ),
    atLeast(
      'parcels, same key: no district',
      kept(having(parcels, 'city', 'district', 'road|poi|community'), without('district')),
      85,
    ),
    ...['roomno', 'houseno', 'roadno'].map((label) =>
      atLeast(
        `parcels, another key: the next ${label}`,
        changed(parcels, replacing(label, next)),
        99.5,
      ),
    ),
  ];
}
