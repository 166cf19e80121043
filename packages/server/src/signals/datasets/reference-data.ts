import { inspectAddress } from '../address/inspect';
import { inspectEmail } from '../email/inspect';
import { inspectIp, type IpTables } from '../ip/inspect';
import { inspectPhone } from '../phone/inspect';
import type { Logger } from '../../lib/logger';
import { watchFeeds, type DownloadedPacks } from './feeds/watch';
import { once } from '../../lib/once';
import { readBundledPack, type Pack } from '../../lib/data-pack';
import { describeSets } from './status';
import type { ReferenceData } from './types';

const bundledAsns = once(() => readBundledPack('asn'));
const bundledCountries = once(() => readBundledPack('country'));
const china = once(() => readBundledPack('china-ip'));
const bundledDisposable = once(() => new Set(readBundledPack('disposable-email').labels));

function present(...packs: (Pack | undefined)[]): Pack[] {
  return packs.filter((pack) => pack !== undefined);
}

/** Downloaded ASN and country tables replace the bundled ones. Lists of networks add to our tables. */
function ipTablesOf(downloaded: DownloadedPacks): IpTables {
  return {
    asn: downloaded.asn ?? bundledAsns(),
    country: downloaded.country ?? bundledCountries(),
    china: china(),
    datacenter: present(downloaded.datacenter, downloaded.cloud),
    vpn: present(downloaded.vpn),
    tor: present(downloaded.tor),
    relay: present(downloaded.relay),
  };
}

function disposableDomainsOf(downloaded: DownloadedPacks): Set<string> {
  const fresh = downloaded['disposable-email']?.labels;
  return fresh ? new Set([...bundledDisposable(), ...fresh]) : bundledDisposable();
}

export async function openReferenceData(options: {
  dataDir: string;
  logger: Logger;
}): Promise<ReferenceData> {
  // Loads their tables now, so that no customer's request waits for that.
  inspectPhone('13800138000');
  inspectAddress('北京市');

  let downloaded: DownloadedPacks;
  let ipTables: IpTables;
  let disposable: Set<string>;
  const close = await watchFeeds(options.dataDir, options.logger, (packs) => {
    downloaded = packs;
    ipTables = ipTablesOf(packs);
    disposable = disposableDomainsOf(packs);
  });

  return {
    inspectIp: (input) => inspectIp(input, ipTables),
    inspectEmail: (input) => inspectEmail(input, disposable),
    status: () => describeSets(downloaded),
    close,
  };
}
