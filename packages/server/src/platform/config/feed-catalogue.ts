export const FEED_NAMES = [
  'vpn',
  'datacenter',
  'cloud',
  'tor',
  'relay',
  'asn',
  'country',
  'disposable-email',
] as const;
export type FeedName = (typeof FEED_NAMES)[number];

export function isFeedName(name: string): name is FeedName {
  return (FEED_NAMES as readonly string[]).includes(name);
}

export type FeedFormat = 'networks' | 'asn' | 'country' | 'domains';

export interface Feed {
  format: FeedFormat;
  licence: string;
  /** The files that make up the set. It changes only if all of them are good. */
  urls: string[];
  /** For a set that replaces bundled data: the fewest entries accepted, far below its real size. */
  minEntries?: number;
  /** For a list of networks: the most IPv4 addresses accepted, far above what it really covers. */
  maxAddresses?: number;
}

const X4B = 'https://raw.githubusercontent.com/X4BNet/lists_vpn/main/output';
const CLOUDS = 'https://raw.githubusercontent.com/lord-alfred/ipranges/main';
const IP_LOCATION_DB = 'https://github.com/sapics/ip-location-db/releases/download/latest';

export const FEEDS: Record<FeedName, Feed> = {
  vpn: {
    format: 'networks',
    licence: 'MIT (X4BNet/lists_vpn)',
    urls: [`${X4B}/vpn/ipv4.txt`, `${X4B}/vpn/ipv6.txt`],
    maxAddresses: 50_000_000,
  },
  datacenter: {
    format: 'networks',
    licence: 'MIT (X4BNet/lists_vpn)',
    urls: [`${X4B}/datacenter/ipv4.txt`, `${X4B}/datacenter/ipv6.txt`],
    maxAddresses: 1_000_000_000,
  },
  cloud: {
    format: 'networks',
    licence: 'CC0 1.0 (lord-alfred/ipranges)',
    // IPv4 only: one IPv6 file includes all of 6to4, which homes use. The ASN table finds IPv6 clouds.
    urls: ['amazon', 'microsoft', 'oracle', 'digitalocean', 'linode', 'vultr'].map(
      (cloud) => `${CLOUDS}/${cloud}/ipv4_merged.txt`,
    ),
    maxAddresses: 1_000_000_000,
  },
  tor: {
    format: 'networks',
    licence: 'None stated (The Tor Project)',
    urls: ['https://check.torproject.org/torbulkexitlist'],
    maxAddresses: 50_000,
  },
  relay: {
    format: 'networks',
    licence: 'None stated (Apple)',
    urls: ['https://mask-api.icloud.com/egress-ip-ranges.csv'],
    maxAddresses: 2_000_000,
  },
  asn: {
    format: 'asn',
    licence: 'PDDL 1.0 (sapics/ip-location-db)',
    urls: [`${IP_LOCATION_DB}/origin-asn-ipv4.csv`, `${IP_LOCATION_DB}/origin-asn-ipv6.csv`],
    minEntries: 200_000,
  },
  country: {
    format: 'country',
    licence: 'PDDL 1.0 (sapics/ip-location-db)',
    urls: [`${IP_LOCATION_DB}/user-country-ipv4.csv`, `${IP_LOCATION_DB}/user-country-ipv6.csv`],
    minEntries: 100_000,
  },
  'disposable-email': {
    format: 'domains',
    licence: 'CC0 1.0 (disposable-email-domains)',
    urls: [
      'https://raw.githubusercontent.com/disposable-email-domains/disposable-email-domains/main/disposable_email_blocklist.conf',
    ],
  },
};
