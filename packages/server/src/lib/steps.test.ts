import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { inTurns, noteVisitor } from './steps';

vi.mock('node:timers/promises', () => ({ setImmediate: async () => {}, setTimeout: vi.fn() }));

it('rests three times as long as it worked, and only while visitors are being decided', async () => {
  let now = 1e9;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const work = async (times: number[]) => {
    vi.mocked(sleep).mockClear();
    for await (const time of inTurns(times)) now += time;
    return vi.mocked(sleep).mock.calls.flat();
  };

  expect(await work([5, 5])).toEqual([]);
  noteVisitor();
  expect(await work([1, 1, 1, 4, 100, 5])).toEqual([6, 15, 300]);
});
