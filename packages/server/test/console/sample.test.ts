import { expect, it } from 'vitest';
import { fillSample } from '../../src/entry/sample/fill';
import { SAMPLE_PROJECT } from '../../src/entry/sample/shop';
import { visitsIn } from '../../src/entry/sample/traffic';
import { HOUR } from '../../src/lib/clock';
import { START } from '../support/harness';
import { describeOnBothStores, harnessForTest, newStore } from '../support/stores';
import { signedIn } from './support';

const sum = (counts: number[]) => counts.reduce((total, count) => total + count, 0);

function visitsBetween(since: number, until: number) {
  const hours = Array.from({ length: (until - since) / HOUR }, (_, n) => since + n * HOUR);
  return hours.flatMap((hour) => visitsIn(hour, 'Asia/Shanghai')).length;
}

describeOnBothStores('the sample project', (dialect) => {
  it('is filled once through the engine, apart from real projects, and then kept up', async () => {
    const harness = await harnessForTest(await newStore(dialect));
    const { context, time } = harness;
    const history = 20 * HOUR;
    await Promise.all([1, 2].map(() => fillSample(context, undefined, history)));
    time.now += 2 * HOUR;
    await fillSample(context, undefined, history);

    const viewer = await signedIn(harness, 'viewer', SAMPLE_PROJECT);
    expect((await viewer('GET session')).data).toMatchObject({
      home_project: SAMPLE_PROJECT,
      projects: [
        { id: 'default', has_traffic: false },
        { id: SAMPLE_PROJECT, sample: true },
      ],
    });
    const { decisions, bots, queue } = (await viewer('GET overview')).data;
    expect(sum(Object.values<number[]>(decisions).flat())).toBe(
      visitsBetween(START - history, time.now),
    );
    expect(sum(decisions.pass)).toBeGreaterThan(sum(decisions.reject));
    expect(Math.min(sum(bots), queue.length)).toBeGreaterThan(0);
  });
});

it('stops filling when the server stops', async () => {
  const { context } = await harnessForTest();
  await fillSample(context, AbortSignal.abort());
  expect(await context.store.reader.selectFrom('events').select('id').execute()).toEqual([]);
});
