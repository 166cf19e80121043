import { expect, it } from 'vitest';
import { loadDriver } from './driver';

// With the wrong driver for this version of Node, the process aborts.
it('outlives the statements that it has dropped', async () => {
  const db = new (loadDriver())(':memory:');
  for (let round = 0; round < 100; round += 1) {
    for (let n = 0; n < 300; n += 1) db.prepare(`select ${n}`).get();
    const garbage = [];
    for (let n = 0; n < 100_000; n += 1) garbage.push({ n });
    await new Promise(setImmediate);
  }
  expect(db.prepare('select 1').pluck().get()).toBe(1);
  db.close();
});
