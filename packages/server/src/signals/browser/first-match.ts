/** Names with the pattern that shows each, the most specific first. */
export type PatternTable<Name> = readonly (readonly [Name, RegExp])[];

export function firstMatch<Name>(table: PatternTable<Name>, text: string): Name | undefined {
  return table.find(([, pattern]) => pattern.test(text))?.[0];
}
