import { entityOf } from '../../decision/history/entities';
import { inspectPhone } from '../../signals/phone/inspect';
import type { PhoneInfo } from '../../signals/phone/types';
import { invalidInput } from '../../lib/errors';
import type { Secrets } from '../../lib/secrets';

export interface IdentifiedPhone {
  phone: PhoneInfo;
  number: string;
  entity: string;
}

/** For the APIs that are about one number, and so refuse a malformed or masked one. */
export function identifyPhone(
  secrets: Secrets,
  project: string,
  typed: string,
  field: string,
): IdentifiedPhone {
  const phone = inspectPhone(typed);
  if (phone.canonical === null) {
    throw invalidInput('The phone number is malformed or masked', field);
  }
  return {
    phone,
    number: phone.canonical,
    entity: entityOf(secrets, project, 'phone', phone.canonical),
  };
}
