import { once } from '../../lib/once';
import { readBundledPack } from '../../lib/data-pack';
import { findLabel } from '../../lib/range-table';

/** Mobile numbers are handed to cities in blocks that share their first seven digits. */
export const AREA_DIGITS = 7;

const areas = once(() => readBundledPack('phone-area'));

/** Where an 11-digit mainland number was issued. Both names are empty when unknown. */
export function homeAreaOf(digits: string): { province: string; city: string } {
  const label = findLabel(areas(), { high: 0, low: Number(digits.slice(0, AREA_DIGITS)) });
  if (label === undefined) return { province: '', city: '' };
  const divider = label.indexOf('|');
  return { province: label.slice(0, divider), city: label.slice(divider + 1) };
}
