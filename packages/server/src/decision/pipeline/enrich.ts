import { inspectAddress } from '../../signals/address/inspect';
import type { ReferenceData } from '../../signals/datasets/types';
import type { MxLookup } from '../../signals/email/types';
import type { Subject } from '../history/subject';
import { inspectPhone } from '../../signals/phone/inspect';

/** Identifiers as a caller typed them. */
export interface TypedSubject extends Pick<
  Subject,
  'accountId' | 'deviceId' | 'paymentId' | 'merchantId' | 'orderId'
> {
  phone?: string;
  email?: string;
  ip?: string;
  address?: string;
}

export async function enrich(
  typed: TypedSubject,
  data: ReferenceData,
  mx: MxLookup | undefined,
): Promise<Subject> {
  const email = typed.email === undefined ? undefined : data.inspectEmail(typed.email);
  return {
    accountId: typed.accountId,
    deviceId: typed.deviceId,
    paymentId: typed.paymentId,
    merchantId: typed.merchantId,
    orderId: typed.orderId,
    phone: typed.phone === undefined ? undefined : inspectPhone(typed.phone),
    ip: typed.ip === undefined ? undefined : data.inspectIp(typed.ip),
    address: typed.address === undefined ? undefined : inspectAddress(typed.address),
    email,
    hasMx: mx && email?.validFormat ? await mx(email.domain) : null,
  };
}
