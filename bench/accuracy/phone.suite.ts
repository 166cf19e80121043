import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspectPhone } from '../../packages/server/src/signals/phone/inspect';
import type { NumberType } from '../../packages/server/src/signals/phone/types';
import { readLines } from './lines';
import { atLeast, forInformation, shareOf, type Measure } from './measure';

type NumbersByClass = Record<string, Record<string, (string | number)[]>>;

const TYPES = { carrier: 'normal', mvno: 'mvno', iot: 'iot', data_plan_only: 'data' } as const;
/** The file lists satellite numbers under the carriers that run them. */
const SATELLITE = /^(?:1349|174)/;

function measureClass(name: string, type: NumberType, numbers: string[]): Measure {
  const isRight = (number: string): boolean => {
    const phone = inspectPhone(number);
    return phone.valid && phone.type === (SATELLITE.test(number) ? 'satellite' : type);
  };
  return atLeast(`class right: ${name}`, shareOf(numbers, isRight), 100);
}

/** Virtual operators are left out: the file names the network that hosts them. */
function measureCarriers(testdata: string): Measure {
  const rows = readLines(testdata, 'phone/carriers.txt')
    .map((line) => line.split('|'))
    .map(([prefix = '', carrier]) => ({ carrier, phone: inspectPhone(prefix.padEnd(13, '0')) }))
    .filter(({ phone }) => phone.type !== 'mvno');
  return forInformation(
    'carrier right',
    shareOf(rows, (row) => row.phone.carrier === row.carrier),
  );
}

export async function measure(testdata: string): Promise<Measure[]> {
  const file = readFileSync(join(testdata, 'phone/numbers.json'), 'utf8');
  const numbers = JSON.parse(file) as NumbersByClass;
  const classes = Object.entries(TYPES).map(([name, type]) =>
    measureClass(
      name,
      type,
      Object.values(numbers[name] ?? {})
        .flat()
        .map(String),
    ),
  );
  return [...classes, measureCarriers(testdata)];
}
