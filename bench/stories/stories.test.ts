import { expect, it } from 'vitest';
import { ORDINARY_WEEK } from './ordinary-traffic';
import { cameOutRight, describe, simulate } from './simulation';

it.each([
  { seed: 'a', reportsOutcomes: true, isMixed: false },
  { seed: 'b', reportsOutcomes: true, isMixed: true },
  { seed: 'c', reportsOutcomes: false, isMixed: false },
  { seed: 'd', reportsOutcomes: false, isMixed: true },
])('the everyday stories come out right: %j', { timeout: 300_000 }, async (run) => {
  const results = await simulate(run);
  const stories = results.filter(({ story }) => story !== ORDINARY_WEEK);
  expect(stories.length).toBeGreaterThan(25);
  expect(stories.filter((result) => !cameOutRight(result)).map(describe)).toEqual([]);

  for (const week of results.filter(({ story }) => story === ORDINARY_WEEK)) {
    expect(week.held.length / week.honest.length, describe(week)).toBeLessThan(0.015);
    expect(week.held.filter(({ decision }) => decision === 'reject')).toEqual([]);
  }
});
