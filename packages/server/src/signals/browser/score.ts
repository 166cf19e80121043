import type { Category } from '@riskgate/shared';
import type { Strength } from './rule';

export interface Scored {
  category: Category;
  score: number;
  strength: Strength;
}

/** Strongest first. Only direct evidence can reach the 80 that rejects. */
const BANDS: { strength: Strength; floor: number; ceiling: number }[] = [
  { strength: 'direct', floor: 60, ceiling: 100 },
  { strength: 'strong', floor: 40, ceiling: 79 },
  { strength: 'weak', floor: 0, ceiling: 30 },
];

/**
 * Adds each category's highest score, so that one spoof that trips three rules counts once, and keeps
 * the sum within the band of the strongest finding.
 */
export function riskOf(findings: readonly Scored[]): number {
  const band = BANDS.find(({ strength }) => findings.some((found) => found.strength === strength));
  if (!band) return 0;

  const highest = new Map<Category, number>();
  for (const { category, score } of findings) {
    highest.set(category, Math.max(score, highest.get(category) ?? 0));
  }
  const sum = [...highest.values()].reduce((total, score) => total + score, 0);
  return Math.min(band.ceiling, Math.max(band.floor, sum));
}
