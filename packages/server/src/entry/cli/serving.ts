import { readSettings, type SettingsInput } from '../../platform/config/settings';
import { showUpgrade } from './progress';
import { openServices, type Services } from '../services/services';
import type { RunningServer } from '../http/server';
import { fillSample } from '../sample/fill';
import { runWebhookSender } from '../../admin/webhooks/sender';
import { tuneHeapForServing } from './heap';

function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, resolve);
  });
}

/** Work that no request waits for. Returns a function that stops it. */
function startBackgroundWork(context: Services): () => Promise<void> {
  const { settings, logger } = context;
  const stop = new AbortController();
  const jobs = [runWebhookSender(context, stop.signal)];
  if (settings.demo) {
    const warn = (err: unknown): void => logger.warn({ err }, 'could not fill the sample project');
    jobs.push(fillSample(context, stop.signal).catch(warn));
  }
  return async () => {
    stop.abort();
    await Promise.all(jobs);
  };
}

/** Opens the engine, starts a server on it, prints `greeting`, and ends all of it at a signal. */
export async function serveUntilStopped(
  settings: SettingsInput,
  start: (context: Services) => Promise<RunningServer>,
  greeting: (context: Services, url: string) => string | Promise<string>,
): Promise<void> {
  const stopped = stopSignal();
  tuneHeapForServing();
  // A log that cannot be written, as on a full disk, must not end the server.
  process.stderr.on('error', () => {});
  const context = await openServices(readSettings(settings), {
    onUpgrade: showUpgrade(),
  });
  const { logger, store } = context;
  try {
    const server = await start(context);
    const stopBackgroundWork = startBackgroundWork(context);
    try {
      logger.info({ url: server.url, store: store.dialect }, 'listening');
      console.log(await greeting(context, server.url));
      logger.info({ signal: await stopped }, 'stopping');
    } finally {
      await Promise.all([server.close(), stopBackgroundWork()]);
    }
  } finally {
    await context.close();
  }
}
