import { inspectAddress } from '../../signals/address/inspect';
import type { ReferenceData } from '../../signals/datasets/types';
import type { MxLookup } from '../../signals/email/types';
import { isPlaceholder } from '../../lib/placeholders';
import { guestIdOf, type Subject } from '../history/subject';
import { inspectPhone } from '../../signals/phone/inspect';

/** Identifiers as a caller typed them. */
export interface TypedSubject extends Pick<
  Subject,
  'accountId' | 'deviceId' | 'paymentId' | 'merchantId' | 'orderId' | 'openid' | 'unionid'
> {
  phone?: string;
  email?: string;
  ip?: string;
  address?: string;
}

/** A shop that sends "null" for every unknown device must not make one device of them all. */
function identityIn(id: string | undefined): string | undefined {
  return id === undefined || isPlaceholder(id) ? undefined : id;
}

/** People choose names such as "guest" or "pc", and guessing at those must be counted too. */
export function accountIdIn(id: string | undefined): string | undefined {
  return id === 'null' || id === 'undefined' || id === '0' ? undefined : id;
}

export async function enrich(
  typed: TypedSubject,
  data: ReferenceData,
  mx: MxLookup | undefined,
): Promise<Subject> {
  const email = typed.email === undefined ? undefined : data.inspectEmail(typed.email);
  const phone = typed.phone === undefined ? undefined : inspectPhone(typed.phone);
  const accountId = accountIdIn(typed.accountId);
  const guestId = typed.orderId && !accountId ? guestIdOf(email, phone) : undefined;
  return {
    accountId: accountId ?? guestId,
    isGuest: guestId !== undefined,
    deviceId: identityIn(typed.deviceId),
    paymentId: identityIn(typed.paymentId),
    merchantId: identityIn(typed.merchantId),
    orderId: typed.orderId,
    openid: identityIn(typed.openid),
    unionid: identityIn(typed.unionid),
    phone,
    ip: typed.ip === undefined ? undefined : data.inspectIp(typed.ip),
    address: typed.address === undefined ? undefined : inspectAddress(typed.address),
    email,
    hasMx: mx && email?.validFormat ? await mx(email.domain) : null,
  };
}
