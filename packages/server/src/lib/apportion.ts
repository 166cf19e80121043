/** Splits a whole number in proportion to `shares`, into whole numbers that add up to it exactly. */
export function apportion(total: number, shares: number[]): number[] {
  const sum = shares.reduce((left, right) => left + right, 0);
  if (sum === 0) return shares.map(() => 0);
  let running = 0;
  let given = 0;
  return shares.map((share) => {
    running += share;
    const part = Math.round((total * running) / sum) - given;
    given += part;
    // Never -0, which JSON and tests tell apart from 0.
    return part + 0;
  });
}
