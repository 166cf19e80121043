import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import type { Load, TrailRow } from './backend';
import { runBatch } from './run-batch';
import type { Job, Ledger } from './types';

const NOW = 1_000_000;
const queryOf = (entity: string) => ({
  entity,
  lookback: NOW,
  limit: 9,
  asOf: undefined,
  exact: true,
});

/** A store in which each entity has one event, and whose loads end in turn. */
function slowStore() {
  const asked: string[] = [];
  let last = Promise.resolve();
  const load: Load = async ({ trails }) => {
    asked.push(...trails.map(([entity]) => entity));
    await (last = last.then(() => setImmediate()));
    const rowOf = (entity: string): TrailRow => [
      1,
      'order',
      'order',
      'pass',
      0,
      1,
      entity,
      null,
      null,
    ];
    return {
      trails: trails.map(([entity]) => [rowOf(entity)]),
      listings: [],
      memos: [],
      counters: [],
    };
  };
  return { load, asked };
}

async function outcomesOf(jobs: Job<unknown>[], load: Load, jobsPerLoad: number) {
  const outcomes: unknown[] = [];
  const settle = (outcome: unknown) => void outcomes.push(outcome);
  const batch = jobs.map((job) => ({ job, resolve: settle, reject: settle }));
  const { answers, writes } = await runBatch(batch, { load, now: NOW, jobsPerLoad });
  answers.forEach((answer) => answer());
  return { outcomes, writes };
}

it('gives each job all that it asked for, read once, however the batch is sliced', async () => {
  const entity = fc.constantFrom(...'abcdefghijklmnop');
  const pairs = fc.array(fc.tuple(entity, entity), { maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(pairs, fc.constantFrom(1, 3, Infinity), async (wanted, jobsPerLoad) => {
      const { load, asked } = slowStore();
      const jobs = wanted.map(([own, linked]) => ({
        needs: { trails: [queryOf(own)] },
        follow: () => ({ trails: [queryOf(linked)] }),
        run: (ledger: Ledger) =>
          [own, linked].map((name) => ledger.trail(queryOf(name))[0]?.entities),
      }));
      expect((await outcomesOf(jobs, load, jobsPerLoad)).outcomes).toEqual(wanted);
      expect(asked.sort()).toEqual([...new Set(wanted.flat())].sort());
    }),
  );
});

it('shows a job the writes before it, but none of a job that failed', async () => {
  const counting = (fails: boolean) => ({
    needs: { counters: ['calls'] },
    run(ledger: Ledger) {
      ledger.addCount('calls', 1, 2 * NOW);
      if (fails) throw 'refused';
      return ledger.count('calls');
    },
  });
  const { outcomes, writes } = await outcomesOf(
    [false, true, false].map(counting),
    slowStore().load,
    2,
  );
  expect(outcomes).toEqual([1, 'refused', 2]);
  expect(writes.counters).toMatchObject([{ key: 'calls', count: 2 }]);
});

it('fails as a whole when its reads do', async () => {
  const jobs = [...'abc'].map((entity) => ({
    needs: { trails: [queryOf(entity)] },
    run: () => entity,
  }));
  await expect(outcomesOf(jobs, () => Promise.reject(new Error('disk')), 1)).rejects.toThrow(
    'disk',
  );
});
