import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { ReferenceData } from '../../packages/server/src/signals/datasets/types';
import { keyOf } from '../../packages/server/src/signals/ip/keys';
import { parseNetwork } from '../../packages/server/src/signals/ip/network';
import { NAMED_CLOUDS } from '../../packages/server/src/signals/ip/operators/hosting';
import { formatGroups } from '../../packages/server/src/signals/ip/parse';
import type { IpInfo } from '../../packages/server/src/signals/ip/types';
import { openBundledData } from './bundled-data';
import { readLines } from './lines';
import { atLeast, atMost, forInformation, type Measure, type Share } from './measure';

/** Routes are no smaller than a /24, so one address stands for its whole /24. */
const BLOCK = 256;

/** Only the named clouds are excused. Every other host that we flag counts against us. */
const CLOUD_ASNS = new Set(Object.values(NAMED_CLOUDS).join(' ').split(' ').map(Number));

type Test = (ip: IpInfo) => boolean;

const isFlagged: Test = (ip) => ip.isDatacenter || ip.isProxy;
const isAnnounced: Test = (ip) => ip.asn !== null;
const isOutsideClouds: Test = (ip) => ip.asn === null || !CLOUD_ASNS.has(ip.asn);

/** The share of a file's IPv4 addresses that pass `test`, among those that are `counted`. */
function shareOfSpace(data: ReferenceData, file: string, counted: Test, test: Test): Share {
  const share = { hits: 0, total: 0 };
  for (const network of readLines(file).map(parseNetwork)) {
    if (network?.version !== 4) continue;
    const first = keyOf(network.groups).low;
    const size = 2 ** (32 - network.prefix);
    for (let address = first; address < first + size; address += BLOCK) {
      const ip = data.inspectIp(formatGroups([address >>> 16, address & 0xffff]));
      if (!counted(ip)) continue;
      share.total += Math.min(size, BLOCK);
      if (test(ip)) share.hits += Math.min(size, BLOCK);
    }
  }
  return share;
}

export async function measure(testdata: string): Promise<Measure[]> {
  const data = await openBundledData();
  const eachFile = (folder: string, check: (name: string, file: string) => Measure): Measure[] =>
    readdirSync(join(testdata, 'ip', folder)).map((file) =>
      check(`${folder} flagged: ${basename(file, '.txt')}`, join(testdata, 'ip', folder, file)),
    );
  const feedShare = (file: string, test: Test): Share =>
    shareOfSpace(data, join(testdata, 'ip/feeds', file), isAnnounced, test);

  const measures = [
    ...eachFile('hosting', (name, file) =>
      atLeast(
        name,
        shareOfSpace(data, file, isAnnounced, (ip) => ip.isDatacenter),
        98,
      ),
    ),
    ...eachFile('residential', (name, file) =>
      atMost(name, shareOfSpace(data, file, isOutsideClouds, isFlagged), 0.5),
    ),
    forInformation('X4BNet data centres flagged', feedShare('x4b-datacenter-v4.txt', isFlagged)),
    forInformation('X4BNet VPNs flagged', feedShare('x4b-vpn-v4.txt', isFlagged)),
    forInformation(
      'X4BNet VPNs called proxies',
      feedShare('x4b-vpn-v4.txt', (ip) => ip.isProxy),
    ),
    forInformation(
      'iCloud relays recognised',
      feedShare('icloud-relay-sample.txt', (ip) => ip.isRelay),
    ),
  ];
  data.close();
  return measures;
}
