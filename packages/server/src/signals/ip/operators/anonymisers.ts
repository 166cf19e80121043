/** Networks of VPNs, proxies, Tor exits and privacy relays. Compiled like the hosting table; model-labelled. */

export const VPN_ASNS = [
  // VPN providers, and hosts whose space is mostly VPN exits.
  '9009 212238 60068 137409 62240 136787 272096 207137 147049 141039 209854 39351 216025 203619',
  '208172 62371 199218 209103 22781 62651 140952 54203 13926 397540 198605 201665 206092 42201',
  // Sellers of proxies.
  '203061 205659 209709 205964 149428 396319 64267 54252 201341 203020 207990 133499',
  // Operators of Tor exits.
  '60729 208294 208323 396507 4224',
].join(' ');

export const VPN_WORDS = ['vpn\\b(?! de | infra)|\\bproxy\\b|packethub|mullvad|datacamp limited'];

/** Akamai keeps an ASN for iCloud Private Relay alone. */
export const RELAY_ASNS = '36183';

/**
 * The blocks from which Cloudflare, Akamai and Fastly send out iCloud Private Relay and WARP traffic.
 * Apple's own list, which is exact, adds to these once it is downloaded.
 */
export const RELAY_NETWORKS = [
  '104.28.0.0/16',
  '2606:54c0::/30',
  '2a09:bac0::/29',
  '172.224.0.0/14',
  '2a02:26f7::/32',
  '140.248.0.0/18',
  '146.75.128.0/17',
  '2a04:4e41::/32',
];
