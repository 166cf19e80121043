import type { System } from './agent/system';
import { firstMatch, type PatternTable } from './first-match';

/** Systems are compared by family, since an iPad says Mac and Android says Linux. */
export type Family = 'windows' | 'apple' | 'linux';

/** HarmonyOS is absent on purpose: its platform varies, so it is never compared. */
const SYSTEM_FAMILIES: Partial<Record<System, Family>> = {
  Windows: 'windows',
  macOS: 'apple',
  iOS: 'apple',
  Android: 'linux',
  ChromeOS: 'linux',
  Linux: 'linux',
};

const PLATFORM_FAMILIES: PatternTable<Family> = [
  ['windows', /^Win/i],
  ['apple', /^(?:Mac|iPhone|iPad|iPod|iOS)/i],
  ['linux', /^(?:Linux|Android|X11|\w{3,4}BSD|Chrom\w{1,3} ?OS)/i],
];

export function familyOfSystem(system: System): Family | undefined {
  return SYSTEM_FAMILIES[system];
}

/** Takes `navigator.platform` or a client hint's platform. */
export function familyOfPlatform(platform: string | undefined): Family | undefined {
  return platform === undefined ? undefined : firstMatch(PLATFORM_FAMILIES, platform);
}

export function isArmPlatform(platform = ''): boolean {
  return /\b(?:arm|aarch)/i.test(platform);
}

export function isX86Platform(platform = ''): boolean {
  return /\b(?:x86|i[3-6]86|amd64)/i.test(platform);
}
