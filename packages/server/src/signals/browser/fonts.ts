import type { Family } from './families';

/** Fonts that come with one family of systems, in lower case. */
const SYSTEM_FONTS: Record<Family, string[]> = {
  windows: ['segoe ui', 'calibri', 'consolas', 'cambria', 'microsoft yahei', 'simsun', 'ms gothic'],
  apple: ['helvetica neue', 'menlo', 'monaco', 'geneva', 'lucida grande', 'pingfang sc'],
  linux: [
    'dejavu sans',
    'dejavu serif',
    'dejavu sans mono',
    'liberation sans',
    'liberation serif',
    'liberation mono',
    'noto sans cjk sc',
    'wenquanyi micro hei',
    'wenquanyi zen hei',
  ],
};

/** Windows and Apple's systems always have these. A collector that tests few fonts may find no others. */
const CORE_FONTS = new Set(['verdana', 'tahoma', 'georgia', 'trebuchet ms']);
const FAMILY_OF_FONT = new Map(
  Object.entries(SYSTEM_FONTS).flatMap(([family, fonts]) =>
    fonts.map((font) => [font, family as Family] as const),
  ),
);
const FONTS_TO_TELL_A_SYSTEM = 2;

/** For each desktop system, two fonts that no phone has, even as an alias. */
const COMPUTER_FONTS = [
  ['segoe ui', 'microsoft yahei'],
  ['menlo', 'geneva'],
  ['dejavu sans', 'liberation sans'],
];

/** A phone with a font theme may seem to have every font, so only one system's pair may be present. */
export function hasComputerFonts(fonts: string[]): boolean {
  const names = fonts.map((font) => font.toLowerCase());
  return COMPUTER_FONTS.filter((pair) => pair.every((font) => names.includes(font))).length === 1;
}

/**
 * The family whose fonts are present while those of `claimed` are not. Office suites install other
 * systems' fonts, so those alone prove nothing.
 */
export function foreignFontFamily(fonts: string[], claimed: Family): Family | undefined {
  const counts: Record<Family, number> = { windows: 0, apple: 0, linux: 0 };
  for (const font of fonts) {
    const name = font.toLowerCase();
    const family = CORE_FONTS.has(name) ? claimed : FAMILY_OF_FONT.get(name);
    if (family === claimed) return undefined;
    if (family !== undefined) counts[family] += 1;
  }
  return (Object.keys(counts) as Family[]).find(
    (family) => counts[family] >= FONTS_TO_TELL_A_SYSTEM,
  );
}
