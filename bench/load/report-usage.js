// Loaded into each server under test, which then says what it has used whenever it is asked.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => {
    const { user, system } = process.cpuUsage();
    process.send({
      cpuMs: (user + system) / 1000,
      residentMb: process.memoryUsage.rss() / 2 ** 20,
    });
  });
  process.channel.unref();
}
