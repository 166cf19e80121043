import { domainToASCII } from 'node:url';
import { cleanTypedText } from '../../lib/typed-text';
import { formerMailboxOf, mailboxOf } from './mailbox';
import type { EmailInfo } from './types';

export type ParsedEmail = Pick<
  EmailInfo,
  'validFormat' | 'address' | 'mailbox' | 'formerKey' | 'domain' | 'mask'
>;

const MAX_INPUT_LENGTH = 400;
const MAX_ADDRESS_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
/** Letters of any script are allowed (RFC 6531). Quoted local parts are not: no provider has them. */
const LOCAL_PART = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~.-]+$/u;
const MISPLACED_DOT = /^\.|\.\.|\.$/;
/** Japanese carriers once issued names with doubled or final dots, and these still get mail. */
const LOOSE_DOT_DOMAINS = new Set(['docomo.ne.jp', 'ezweb.ne.jp']);
const DOMAIN = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)+(?:[a-z]{2,63}|xn--[a-z\d-]{1,59})$/;
const INTERNATIONAL_DOMAIN = /^[\p{L}\p{M}\p{N}.-]+$/u;

/** A domain in ASCII and lower case, or null if the text is not one. */
export function parseDomain(text: string): string | null {
  if (text.length > MAX_ADDRESS_LENGTH) return null;
  const name = text.endsWith('.') ? text.slice(0, -1) : text;
  if (DOMAIN.test(name)) return name;
  const ascii = INTERNATIONAL_DOMAIN.test(name) ? domainToASCII(name) : '';
  return DOMAIN.test(ascii) ? ascii : null;
}

/** Mail programs copy an address as `Name <address>` or as a `mailto:` link. */
function unwrap(text: string): string {
  const bare = text.endsWith('>') ? text.slice(text.lastIndexOf('<') + 1, -1).trim() : text;
  return bare.startsWith('mailto:') ? bare.slice('mailto:'.length) : bare;
}

function isLocalPart(local: string, domain: string): boolean {
  if (local.length > MAX_LOCAL_LENGTH || !LOCAL_PART.test(local)) return false;
  return LOOSE_DOT_DOMAINS.has(domain) ? !local.startsWith('.') : !MISPLACED_DOT.test(local);
}

function maskOf(local: string, domain: string | null): string {
  const initial = local.length > 1 ? (/^[\p{L}\p{N}]/u.exec(local)?.[0] ?? '') : '';
  return domain === null ? `${initial}***` : `${initial}***@${domain}`;
}

export function parseEmail(input: string): ParsedEmail {
  const typed = input.length > MAX_INPUT_LENGTH ? '' : cleanTypedText(input);
  const text = unwrap(typed.toLowerCase().replaceAll('。', '.'));
  const at = text.lastIndexOf('@');
  const local = at < 0 ? text : text.slice(0, at);
  const domain = at < 0 ? null : parseDomain(text.slice(at + 1));
  const mask = maskOf(local, domain);
  const address = `${local}@${domain}`;

  if (domain === null || !isLocalPart(local, domain) || address.length > MAX_ADDRESS_LENGTH) {
    return { validFormat: false, address: null, mailbox: null, domain: '', mask };
  }
  const [mailbox, former] = [mailboxOf(local, domain), formerMailboxOf(local, domain)];
  const formerKey = former === mailbox ? undefined : former;
  return { validFormat: true, address, mailbox, formerKey, domain, mask };
}
