import fc from 'fast-check';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import type { Load } from './backend';
import { Batch } from './batch';
import type { Job, Ledger } from './types';

const NOW = 1_000_000;
const readOf = (entity: string) => ({ key: entity, entity, isShared: false, after: undefined });
const summaryIn = (ledger: Ledger, entity: string) =>
  ledger.follow(readOf(entity), ({ summary }) => ({
    summary,
    apply() {},
    undo() {},
    finish: () => undefined,
    settle() {},
  })).summary?.body;

/** A store in which each entity's summary is its name, and whose loads end in turn. */
function slowStore() {
  const asked: string[] = [];
  let last = Promise.resolve();
  const load: Load = async ({ logs }) => {
    asked.push(...logs.map(([entity]) => entity));
    await (last = last.then(() => setImmediate()));
    const rest = {
      head: 0,
      epoch: 0,
      schema: 0,
      records: [],
      listings: [],
      members: [],
      events: [],
      values: [],
      counters: [],
    };
    return { ...rest, logs: logs.map(([entity]) => ['[]', 0, entity, []]) };
  };
  return { load, asked };
}

async function outcomesOf(jobs: Job<unknown>[], load: Load, jobsPerLoad: number) {
  const outcomes: unknown[] = [];
  const settle = (outcome: unknown) => void outcomes.push(outcome);
  const batch = new Batch({ load, now: NOW, jobsPerLoad, lane: 0, locks: undefined });
  const writes = await batch.run(
    jobs.map((job) => ({ job, needs: job.needs, resolve: settle, reject: settle })),
  );
  batch.answers.forEach((answer) => answer());
  return { outcomes, writes };
}

it('hands each job all that it asked for, read once, however the batch is sliced', async () => {
  const entity = fc.constantFrom(...'abcdefghijklmnop');
  const pairs = fc.array(fc.tuple(entity, entity), { maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(pairs, fc.constantFrom(1, 3, Infinity), async (wanted, jobsPerLoad) => {
      const { load, asked } = slowStore();
      const jobs = wanted.map(([own, linked]) => ({
        needs: { logs: [readOf(own)] },
        follow: () => ({ logs: [readOf(linked)] }),
        run: (ledger: Ledger) => [own, linked].map((name) => summaryIn(ledger, name)),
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
    needs: { logs: [readOf(entity)] },
    run: () => entity,
  }));
  await expect(outcomesOf(jobs, () => Promise.reject(new Error('disk')), 1)).rejects.toThrow(
    'disk',
  );
});
