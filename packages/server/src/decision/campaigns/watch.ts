/** One project's index and campaigns, kept in step with its log, whichever instance writes it. */
import type { Context } from '../../platform/context/context';
import type { EventState } from '../../platform/store/event-tables';
import type {
  EventCore,
  Log,
  LogFollower,
  LogRecord,
  Positions,
} from '../../platform/store/journal/types';
import { readRetention } from '../../platform/store/retention';
import { seqAt } from '../../platform/store/sequence';
import { DAY, HOUR } from '../../lib/clock';
import { inTurns } from '../../lib/steps';
import { projectEntity } from '../history/entities';
import { Entry } from '../history/entry';
import { Campaign } from './campaign';
import { codesIn, marksOf, type Code } from './codes';
import { eventsSince, timeOfLatest } from './past';
import { MONTH } from './search';
import { TraitIndex } from './trait-index';
import { RecentAttempts } from '../rates/recent-attempts';

/** What is usual is learnt from this long, if retention allows. */
const MEMORY_DAYS = 90;
const MOST_EVENTS_READ = 100_000;
/** When the watch has fallen behind, as during an import, decisions wait for this many. */
const AWAITED_RECORDS = 500;
const TRIMMED_AT_ONCE = 100;

export interface Follower extends LogFollower {
  /** False if the log had more records than a batch reads. */
  isCurrent: boolean;
}

/** A sign-up that passed and then failed was for a name that is taken. */
function speaksForAccount(entry: Entry): boolean {
  const wasRefused = entry.scene === 'register' && entry.failed && entry.event.decision === 'pass';
  return !entry.isUnproven && !wasRefused;
}

export class Watch {
  readonly project: string;
  readonly entity: string;
  readonly index = new TraitIndex();
  readonly recent = new RecentAttempts();
  readonly positions: Positions = [];
  /** Resolves when decisions may go ahead, which can be before `isLoaded`. */
  readonly started: Promise<void>;
  /** Never rejects. */
  loading: Promise<void> = Promise.resolve();
  isLoaded = false;
  isAbandoned = false;
  /** The log has named a campaign that is not known here. */
  lacksCampaigns = false;
  epoch = Infinity;
  readonly #context: Context;
  readonly #mostAccounts: () => number;
  readonly #ids = new Set<string>();
  /** By the first trait of their key. */
  readonly #campaigns = new Map<Code, Campaign[]>();
  #catchingUp: Promise<void> | undefined;
  #memory = MEMORY_DAYS * DAY;
  #trimmedAt = -Infinity;

  constructor(
    context: Context,
    project: string,
    mostAccounts: () => number,
    awaitedEvents: number,
  ) {
    this.#context = context;
    this.#mostAccounts = mostAccounts;
    this.project = project;
    this.entity = projectEntity(context.secrets, project);
    this.started = this.#start(awaitedEvents);
    this.started.catch(() => (this.isAbandoned = true));
  }

  /** The latest found first. */
  campaignsFitting(holder: { codes: Code[] }): Campaign[] {
    if (this.#ids.size === 0) return [];
    return holder.codes
      .flatMap((code) => this.#campaigns.get(code) ?? [])
      .filter((campaign) => campaign.fits(holder))
      .sort((left, right) => right.row.found_at - left.row.found_at);
  }

  learn(campaign: Campaign): void {
    const [first = 0] = campaign.key;
    this.#ids.add(campaign.row.id);
    this.#campaigns.set(first, [campaign, ...(this.#campaigns.get(first) ?? [])]);
  }

  async readCampaigns(): Promise<void> {
    const all = this.#context.store.lookup.selectFrom('campaigns').selectAll();
    const rows = await all.where('project', '=', this.project).orderBy('found_at').execute();
    this.#ids.clear();
    this.#campaigns.clear();
    for (const row of rows) this.learn(new Campaign(row));
    this.lacksCampaigns = false;
  }

  follow(log: Log, now: number): Follower {
    this.#read(log);
    this.#trim(now);
    const written: LogRecord[] = [];
    const takeBack = ({ event, before, after }: LogRecord): void => {
      const entry = new Entry(event, after);
      if (!before) this.index.retract(entry.person, event.seq);
      if (before) this.recent.of(entry)?.change(new Entry(event, before), now);
      else this.recent.of(entry)?.retract(event.seq);
      // It may have been the one that found its campaign.
      if (entry.extra.campaign) this.lacksCampaigns = true;
    };
    return {
      isCurrent: log.isComplete,
      apply: (record) => {
        if (log.isComplete) this.#apply(record);
        written.push(record);
      },
      undo: () => takeBack(written.pop() as LogRecord),
      finish: () => undefined,
      settle: (committed) => {
        if (!committed) written.forEach(takeBack);
        else if (log.isComplete) for (const record of written) this.#pass(record);
      },
    };
  }

  /** Resolves when decisions may go ahead. Whatever is left is read behind them. */
  catchUp(): Promise<void> {
    const readOn = async (): Promise<void> => {
      if (this.isLoaded && !(await this.#readOn('logs', AWAITED_RECORDS))) this.#loadBehind();
    };
    return (this.#catchingUp ??= readOn().finally(() => (this.#catchingUp = undefined)));
  }

  /** Returns whether it came to the end of the log within `most` records. */
  async #readOn(reader: 'logs' | 'backgroundLogs', most: number): Promise<boolean> {
    let isCurrent = false;
    const take = (log: Log): boolean => {
      this.#read(log);
      this.#trim(this.#context.clock());
      isCurrent = log.isComplete;
      most -= log.records.length;
      return most > 0 && !this.isAbandoned;
    };
    const { entity, positions } = this;
    await this.#context.journal[reader].readToEnd({ entity, isShared: true, positions, take });
    return isCurrent;
  }

  /** Reads on from `past` to the end of the log, unless starting afresh would be quicker. */
  #loadBehind(past?: Promise<void>): void {
    const load = async (): Promise<void> => {
      await past;
      if (await this.#readOn('backgroundLogs', MOST_EVENTS_READ)) this.isLoaded = true;
      else this.isAbandoned = true;
    };
    this.isLoaded = false;
    this.loading = load().catch((err: unknown) => {
      const { journal, logger } = this.#context;
      if (!journal.isClosed) {
        logger.warn({ err, project: this.project }, 'could not read the past for campaigns');
      }
      this.isAbandoned = true;
    });
  }

  async #start(awaitedEvents: number): Promise<void> {
    const { store, clock } = this.#context;
    // First, so that whatever happens from here on is noticed.
    const lanes = await store.lookup.selectFrom('lanes').selectAll().execute();
    for (const { lane, head } of lanes) if (head > 0) this.positions[lane] = head;
    await this.readCampaigns();
    this.epoch = Math.max(...lanes.map((lane) => lane.summary_epoch));

    const { retentionDays } = await readRetention(store.lookup, clock());
    if (retentionDays > 0) this.#memory = Math.min(this.#memory, retentionDays * DAY);
    const since = clock() - this.#memory;
    if (await timeOfLatest(store.lookup, this.project, since, awaitedEvents)) {
      const start = timeOfLatest(store.reader, this.project, since, MOST_EVENTS_READ);
      return this.#loadBehind(start.then((time = since) => this.#load('reader', time)));
    }
    await this.#load('lookup', since);
    this.isLoaded = true;
  }

  async #load(connection: 'lookup' | 'reader', since: number): Promise<void> {
    const context = this.#context;
    const pages = eventsSince(context, context.store[connection], this.project, since);
    for await (const events of pages) {
      if (this.isAbandoned) return;
      for await (const event of connection === 'reader' ? inTurns(events) : events) {
        const entry = this.#add(event, event, event.isRecovered);
        this.recent.of(entry)?.add(entry);
      }
      this.#trim(context.clock());
    }
  }

  #read({ records }: Log): void {
    for (const record of records) {
      if (record.seq <= (this.positions[record.lane] ?? 0)) continue;
      this.#apply(record);
      this.#pass(record);
    }
  }

  #pass({ lane, seq }: LogRecord): void {
    this.positions[lane] = Math.max(seq, this.positions[lane] ?? 0);
  }

  #apply({ event, before, after }: LogRecord): void {
    if (before && before.account !== after.account) {
      this.index.retract(new Entry(event, before).person, event.seq);
    }
    const entry = this.#add(event, after);
    if (before) this.recent.of(entry)?.change(entry, this.#context.clock());
    else this.recent.of(entry)?.add(entry);
    const campaign = entry.extra.campaign?.[0];
    if (campaign && !before && !this.#ids.has(campaign)) this.lacksCampaigns = true;
  }

  #add(event: EventCore, state: EventState, isRecovered = false): Entry {
    const entry = new Entry(event, state);
    const { person, entities, at } = entry;
    // An import of old orders must not push today's accounts out.
    const hasRoom = this.index.size < this.#mostAccounts() || seqAt(at + MONTH) > event.seq;
    if (!speaksForAccount(entry)) this.index.retract(person, event.seq);
    else if (person && event.traits && hasRoom) {
      const codes = [...codesIn(event.traits), ...marksOf(entities, isRecovered)];
      const isMember = entry.extra.campaign !== undefined;
      this.index.add({ person, entities, codes, at, isMember }, event.seq);
    }
    return entry;
  }

  #trim(now: number): void {
    const most = this.#mostAccounts();
    if (now - this.#trimmedAt < HOUR && this.index.size < most + TRIMMED_AT_ONCE) return;
    this.#trimmedAt = now;
    this.index.trim(seqAt(now - this.#memory), most);
  }
}
