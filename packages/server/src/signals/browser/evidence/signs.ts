import type { Bilingual } from '@riskgate/shared';

/** Something that proves nothing alone, and is part of a combination that does. */
export interface Sign extends Bilingual {
  holds: boolean;
}

export function holding(...signs: Sign[]): Sign[] {
  return signs.filter(({ holds }) => holds);
}

/** A finding that lists its signs, or nothing if there are none. */
export function describeSigns(finding: Bilingual, signs: Sign[]): Bilingual | undefined {
  if (signs.length === 0) return undefined;
  return {
    zh: `${finding.zh}: ${signs.map(({ zh }) => zh).join('、')}`,
    en: `${finding.en}: ${signs.map(({ en }) => en).join(', ')}`,
  };
}
