import type { Context } from '../../platform/context/context';
import { noReads } from '../../platform/store/journal/backend';
import { toLogs } from '../../platform/store/journal/log-rows';
import type { Counter } from './counter';
import { isShared } from './entities';
import { History } from './history';
import { Replica } from './replica';
import { Summary } from './summary';

/** An entity's history as it stands, for a reader that decides nothing. It takes no lock. */
export async function readHistory(
  { store, clock }: Context,
  entity: string,
  counters: readonly Counter[],
): Promise<History> {
  const backend = store.journalBackend;
  const now = clock();
  const loaded = await backend.read({ ...noReads(), logs: [[entity, null, isShared(entity)]] });
  const [log] = toLogs(loaded.logs);

  let replica = Replica.of(entity, counters, log?.summary);
  const { counts } = replica;
  const isUsable = counts instanceof Summary ? counts.hasAll(counters) : log?.isComplete;
  if (isUsable) {
    for (const record of log?.records ?? []) replica.apply(record);
  } else {
    replica = Replica.toSummarise(entity, counters, now);
  }
  if (!isUsable || !log?.isComplete) await replica.catchUp(backend, now);
  return new History(entity, { at: now, timing: 'live' }, replica.counts);
}
