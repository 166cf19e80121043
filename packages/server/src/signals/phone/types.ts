export const NUMBER_TYPES = [
  'normal',
  'mvno',
  'iot',
  'data',
  'satellite',
  'international',
  'unknown',
  'landline',
  'privacy',
] as const;
export type NumberType = (typeof NUMBER_TYPES)[number];

export interface PhoneInfo {
  /** A well-formed number. An unallocated mainland prefix is valid, with the type `unknown`. */
  valid: boolean;
  /**
   * The normal form: mainland digits, or E.164 for other regions. Null if invalid or masked.
   * A privacy number or a switchboard is shared by strangers, so its extension is part of it.
   */
  canonical: string | null;
  /** Further numbers in the text, and this one without its extension. Lists match these too. */
  otherNumbers: string[];
  /** Typed as `138****1234`: valid input that identifies nobody. */
  masked: boolean;
  /** Safe to store and show, even for malformed input: `170****5678`. */
  mask: string;
  type: NumberType;
  /** The first three digits of a mainland number, else empty. */
  prefix: string;
  /** The original carrier (numbers are ported); `虚拟运营商` for a virtual one; empty if unknown. */
  carrier: string;
  /** ISO 3166 code, or empty. */
  country: string;
  province: string;
  city: string;
  /** Shared by the hundred neighbouring numbers, to notice consecutive numbers signing up together. */
  block: string | null;
}
