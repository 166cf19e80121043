/** The real server, with one job running without a pause. */
import { readSettings } from '../../packages/server/src/platform/config/settings';
import { openServices } from '../../packages/server/src/entry/services/services';
import { startServer } from '../../packages/server/src/entry/http/server';
import { tuneHeapForServing } from '../../packages/server/src/entry/cli/heap';
import { PROJECT } from './installation';
import { SERVER_JOBS } from './jobs';

tuneHeapForServing();
const [name = ''] = process.argv.slice(2);
const job = SERVER_JOBS[name];
if (!job) throw new Error(`There is no job "${name}"`);
const context = await openServices(readSettings());
await (
  await context.campaigns.read(PROJECT)
).watch.loading;
const { url } = await startServer(context);

console.log(`listening on ${url}`);
for (;;) await job(context);
