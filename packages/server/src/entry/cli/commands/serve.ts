import { Command } from 'commander';
import { readSettings, type SettingsInput } from '../../../platform/config/settings';
import { showUpgrade } from '../progress';
import { openServices, type Services } from '../../services/services';
import { startServer } from '../../http/server';
import { fillSample } from '../../sample/fill';
import { runWebhookSender } from '../../../admin/webhooks/sender';
import { tuneHeapForServing } from '../heap';
import { dataOption, type DataFlags } from '../options';
import { welcome } from '../welcome';

type ServeFlags = DataFlags & Pick<SettingsInput, 'port' | 'host' | 'demo'>;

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

async function serve({ data, port, host, demo }: ServeFlags): Promise<void> {
  const stopped = stopSignal();
  tuneHeapForServing();
  // A log that cannot be written, as on a full disk, must not end the server.
  process.stderr.on('error', () => {});
  const context = await openServices(readSettings({ dataDir: data, port, host, demo }), {
    onUpgrade: showUpgrade(),
  });
  const { logger, store } = context;
  try {
    const server = await startServer(context);
    const stopBackgroundWork = startBackgroundWork(context);
    try {
      logger.info({ url: server.url, store: store.dialect }, 'listening');
      console.log(await welcome(context, server.url));
      logger.info({ signal: await stopped }, 'stopping');
    } finally {
      await Promise.all([server.close(), stopBackgroundWork()]);
    }
  } finally {
    await context.close();
  }
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the script, every API and the console on one port')
    .option('--port <number>', 'the port (default: 8700)')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .addOption(dataOption())
    .option('--demo', 'also serve a demo site at /demo/, and fill a sample project')
    .action(serve);
}
