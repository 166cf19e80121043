/** Assumed, not measured: the share of browsers with no identifier that have been here before. */
const RETURNING_SHARE = 0.2;
/** Assumed: how often a returning device, and a stranger with its traits, has its last address. */
const SAME_NETWORK = { returning: 0.5, stranger: 0.05 };
/** Phones of one model, and browsers in a privacy mode, are alike by design. */
const TWINS_BY_DESIGN = 5;
const HIGHEST_CONFIDENCE = 0.95;

/** How the traits of one browser stand among those of a project. */
export interface Rarity {
  /** How many known devices have these traits. */
  devices: number;
  /** How many sets of traits belong to exactly one device, and to exactly two. */
  singles: number;
  pairs: number;
}

export interface Likeness extends Rarity {
  isSameNetwork: boolean;
  isAlikeByDesign: boolean;
}

/**
 * How many strangers with these traits to expect in another crowd of the project's size. For traits
 * seen once it is the Good-Turing estimate, which starts cautious and falls as the project shows
 * that its visitors' traits seldom repeat.
 */
function expectedTwins({ devices, singles, pairs }: Rarity): number {
  return devices > 1 ? devices : Math.min(2, (2 * (pairs + 1)) / (singles + 2));
}

/** The chance, by Bayes' rule, that a browser with no identifier is one known device. */
export function matchConfidence(likeness: Likeness): number {
  const { devices, isSameNetwork, isAlikeByDesign } = likeness;
  const fit = (chance: number): number => (isSameNetwork ? chance : 1 - chance);
  const expected = expectedTwins(likeness);
  const twins = isAlikeByDesign ? Math.max(1, expected) * TWINS_BY_DESIGN : expected;

  const thatDevice = RETURNING_SHARE * fit(SAME_NETWORK.returning);
  const otherKnown = RETURNING_SHARE * Math.max(0, devices - 1);
  const anybodyElse = (otherKnown + (1 - RETURNING_SHARE) * twins) * fit(SAME_NETWORK.stranger);
  const chance = thatDevice / (thatDevice + anybodyElse);
  return Math.min(HIGHEST_CONFIDENCE, Math.floor(chance * 100) / 100);
}
