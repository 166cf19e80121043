import { parseListedDomain } from '../../email/domain-list';
import { parseDomain } from '../../email/parse';
import { rangeOf } from '../../ip/keys';
import { parseNetwork } from '../../ip/network';
import { parseAsnRow, parseCountryRow } from '../../ip/range-csv';
import type { Range } from '../../../lib/range-table';
import type { FeedFormat } from '../../../platform/config/feed-catalogue';

/** Public lists have a few broken lines. Above this share, the file is in another format. */
const MAX_BAD_SHARE = 0.01;
/** Nobody owns a larger network. A shorter prefix is a mistake, or a `/24` that was cut short. */
const SHORTEST_PREFIX = { 4: 8, 6: 16 };
/** A network, alone or followed by the columns of a geofeed (RFC 8805). */
const NETWORK_LINE = /^([^,\s]+)(?:,(?:[A-Z]{2})?(?:,.*)?|\s+[#;].*)?$/;

function parseNetworkLine(line: string): Range | null {
  const network = parseNetwork(NETWORK_LINE.exec(line)?.[1] ?? '');
  return network && network.prefix >= SHORTEST_PREFIX[network.version]
    ? rangeOf(network, '')
    : null;
}

function parseLines<T>(text: string, parseLine: (line: string) => T | null): T[] {
  const entries: T[] = [];
  const badLines: number[] = [];
  const lines = text.split('\n');
  lines.forEach((raw, at) => {
    const line = raw.trim();
    if (line === '' || line.startsWith('#')) return;
    const entry = parseLine(line);
    if (entry === null) badLines.push(at + 1);
    else entries.push(entry);
  });

  if (badLines.length > entries.length * MAX_BAD_SHARE && badLines[0] !== lines.length) {
    throw new Error(`it is not in this feed's format (see line ${badLines[0]})`);
  }
  if (badLines.at(-1) === lines.length) throw new Error('it was cut short, or is not a list');
  if (entries.length === 0) throw new Error('it is empty');
  return entries;
}

const RANGE_PARSERS = { networks: parseNetworkLine, asn: parseAsnRow, country: parseCountryRow };

export function parseRanges(text: string, format: Exclude<FeedFormat, 'domains'>): Range[] {
  return parseLines(text, RANGE_PARSERS[format]);
}

export function parseDomains(text: string): string[] {
  const domains = parseLines(text, (line) => parseDomain(line.toLowerCase()));
  return domains.map(parseListedDomain).filter((domain) => domain !== null);
}
