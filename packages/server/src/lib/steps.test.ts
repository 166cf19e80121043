import { expect, it, onTestFinished, vi } from 'vitest';

it('rests three times as long as it worked, and only while visitors are being decided', async () => {
  const sleep = vi.fn();
  let now = 1e9;
  // Test files share their modules, so another may have loaded this one with the real timers.
  vi.resetModules();
  vi.doMock('node:timers/promises', () => ({ setImmediate: async () => {}, setTimeout: sleep }));
  const { inTurns, noteVisitor } = await import('./steps');
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => {
    clock.mockRestore();
    vi.doUnmock('node:timers/promises');
    vi.resetModules();
  });
  const work = async (times: number[]) => {
    sleep.mockClear();
    for await (const time of inTurns(times)) now += time;
    return sleep.mock.calls.flat();
  };

  expect(await work([5, 5])).toEqual([]);
  noteVisitor();
  expect(await work([1, 1, 1, 4, 100, 5])).toEqual([6, 15, 300]);
});
