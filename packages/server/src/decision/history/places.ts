import type { IpInfo } from '../../signals/ip/types';

/** Where an attempt came from. */
export interface Place {
  country: string;
  /** Empty outside China, and for IPv6, which the free data misplaces. */
  province: string;
  /** The AS number, or 0. */
  network: number;
}

/** Undefined where the address says nothing of where a person is. */
export function placeOf(
  ip: Partial<Pick<IpInfo, 'country' | 'province' | 'asn' | 'isRelay'>>,
  isIpv6: boolean,
): Place | undefined {
  const { country, province = '', asn, isRelay } = ip;
  if (!country || isRelay) return undefined;
  return { country, province: isIpv6 ? '' : province, network: asn ?? 0 };
}

/** The form in an event's `place` column. */
export function packPlace({ country, province, network }: Place): string {
  return `${country}/${province}/${network}`;
}

export function unpackPlace(packed: string): Place {
  const [country = '', province = '', network] = packed.split('/');
  return { country, province, network: Number(network) };
}
