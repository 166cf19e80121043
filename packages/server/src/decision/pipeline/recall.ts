import type { Context } from '../../platform/context/context';
import type { Ledger } from '../../platform/store/journal/types';
import { BUILT_IN_COUNTERS, LINK_COUNTERS } from '../history/built-in-counters';
import type { Counter, Moment } from '../history/counter';
import {
  entityOf,
  linksTo,
  projectEntity,
  typeOfEntity,
  type Entities,
  type EntityType,
} from '../history/entities';
import type { Extra } from '../history/entry';
import { latestBelongings } from '../history/fraud-links';
import type { Histories } from '../history/histories';
import type { History } from '../history/history';
import type { HistoryRead } from '../history/history-read';
import { formerEntitiesOf, sceneEntitiesOf, type Subject } from '../history/subject';
import type { CompiledFlow } from '../rules/compile';
import type { ProjectCounters } from '../rules/flows';
import type { OwnCounter } from '../rules/own-counters';
import { NEW_ACCOUNT_AGE } from './account-facts';
import type { Attempt } from './attempt';
import { otherSpellings, type Spelling } from '../history/spellings';

export interface RecallPlan {
  project: string;
  attempt: Attempt;
  flow: CompiledFlow;
  subject: Subject;
  entities: Entities;
  /** Undefined without an account, and where ids are exact. */
  spelling: Spelling | undefined;
  attributes: Extra['attributes'];
  /** The counters of all the project's flows. */
  keptCounters: ProjectCounters;
  moment: Moment;
}

/** The histories that one decision reads. */
export interface Recalled {
  /** Those whose built-in counters apply. */
  of: Partial<Record<EntityType, History>>;
  /** Labels go by the id as it was typed, while `of.account` has all its spellings. */
  exactAccount: History | undefined;
  /** The devices, addresses, phones and cards that the buyer used before, and not now. */
  pastLinks: History[];
  forCounter(counter: OwnCounter): History | undefined;
}

/** Looks at a flow's own counters alone, which come last: the built-in ones are always kept. */
function missingFrom(kept: readonly Counter[], needed: readonly Counter[]): Counter[] {
  const own = needed.slice(needed.findLastIndex((counter, place) => counter === kept[place]) + 1);
  return needed === LINK_COUNTERS
    ? []
    : own.filter(({ key }) => !kept.some((other) => other.key === key));
}

/** Decides which histories a decision needs, asks the journal for them, and opens them. */
export class Recall {
  readonly entities: Entities;
  /** The keys under which format 1 stored the same address and mailbox. */
  readonly formerEntities: Entities;
  readonly attributes: Extra['attributes'];
  /** The attribute values that some flow keeps a counter for. */
  readonly attributeEntities: string[];
  readonly moment: Moment;
  readonly spelling: Spelling | undefined;
  /** Known once `follow` has run. */
  otherSpellings: string[] = [];
  readonly #context: Context & { histories: Histories };
  readonly #plan: RecallPlan;
  /** Kept from one try to the next, since a read may have had its history loaded meanwhile. */
  readonly #reads = new Map<string, HistoryRead>();
  readonly #builtIn: [EntityType, string][] = [];
  readonly firstReads: HistoryRead[];
  #followed: HistoryRead[] = [];
  #pastLinks: string[] = [];

  constructor(context: Context & { histories: Histories }, plan: RecallPlan) {
    const { secrets, hasFormerKeys } = context;
    const { project, attempt, flow, subject, attributes, moment } = plan;
    const { scene } = attempt;
    this.#context = context;
    this.#plan = plan;
    this.attributes = attributes;
    this.moment = moment;
    this.spelling = plan.spelling;
    this.formerEntities = hasFormerKeys ? formerEntitiesOf(secrets, project, subject) : {};
    this.attributeEntities = plan.keptCounters.attributes
      .map((name) => attributes?.[name])
      .filter((value) => typeof value === 'string');
    const isOldAccount = (attempt.registeredAt ?? Infinity) <= moment.at - NEW_ACCOUNT_AGE;
    this.entities = Object.assign(plan.entities, sceneEntitiesOf(secrets, project, subject, scene));
    if (isOldAccount) this.entities.building = undefined;

    const all = { ...this.entities, project: projectEntity(secrets, project) };
    for (const [type, entity] of Object.entries(all) as [EntityType, string | undefined][]) {
      if (!entity || !BUILT_IN_COUNTERS[type]) continue;
      if (this.#usesBuiltIn(type)) {
        this.#builtIn.push([type, entity]);
        this.#read(entity, flow.counters[type]);
        this.#read(this.formerEntities[type], flow.counters[type]);
      }
    }
    this.#read(this.spelling?.plain, flow.counters.account);
    for (const own of flow.ownCounters) {
      const alike = flow.ownCounters.filter(({ type }) => type === own.type);
      this.#read(
        this.#entityFor(own),
        alike.map(({ counter }) => counter),
      );
    }
    this.firstReads = [...this.#reads.values()];
  }

  get locks(): string[] {
    return linksTo([...Object.values(this.entities), ...this.attributeEntities]).locked;
  }

  get reads(): HistoryRead[] {
    return [...this.firstReads, ...this.#followed];
  }

  /** The names of the flow's own counters whose entity is still being counted. */
  get uncounted(): string[] {
    return this.#plan.flow.ownCounters
      .filter((own) => this.#reads.get(this.#entityFor(own) ?? '')?.replica?.isStandIn)
      .map(({ name }) => name);
  }

  /** Returns the histories that are known to be needed only once the first ones have been read. */
  follow(ledger: Ledger, fingerprint: string | undefined): HistoryRead[] {
    this.otherSpellings = this.spelling ? otherSpellings(ledger, this.spelling) : [];
    this.#followed = [
      ...this.otherSpellings.flatMap((other) =>
        this.#read(other, this.#plan.flow.counters.account),
      ),
      ...this.#followFingerprint(fingerprint),
      ...this.#followPastLinks(ledger),
    ];
    return this.#followed;
  }

  /** Adds the browser's fingerprint at this IP, which is known only once its token has been read. */
  #followFingerprint(fingerprint: string | undefined): HistoryRead[] {
    const { project, subject } = this.#plan;
    const address = subject.ip?.address?.countingKey;
    if (!fingerprint || !address) return [];
    const value = `${address} ${fingerprint}`;
    const entity = entityOf(this.#context.secrets, project, 'lookalike', value);
    if (!this.entities.lookalike) this.#builtIn.push(['lookalike', entity]);
    this.entities.lookalike = entity;
    return this.#read(entity, BUILT_IN_COUNTERS.lookalike);
  }

  /** A buyer stays linked to fraud through what they used before, not only through this order. */
  #followPastLinks(ledger: Ledger): HistoryRead[] {
    const { histories } = this.#context;
    const account = this.#reads.get(this.entities.account ?? '');
    if (!account || !this.#plan.attempt.facts?.order) return [];
    const used = [...Object.values(this.entities), ...Object.values(this.formerEntities)];
    this.#pastLinks = latestBelongings(histories.checkAndOpen(ledger, account)).filter(
      (entity) => !used.includes(entity),
    );
    return this.#pastLinks.flatMap((entity) => this.#read(entity, LINK_COUNTERS));
  }

  open(ledger: Ledger): Recalled {
    const open = (entity: string | undefined): History | undefined => {
      const read = entity === undefined ? undefined : this.#reads.get(entity);
      return read && this.#context.histories.open(ledger, read);
    };
    const of: Recalled['of'] = {};
    for (const [type, entity] of this.#builtIn) {
      const others = type === 'account' ? this.otherSpellings : [this.formerEntities[type]];
      of[type] = open(entity)?.joinedWith(others.flatMap((other) => open(other) ?? []));
    }
    return {
      of,
      exactAccount: open(this.entities.account),
      pastLinks: this.#pastLinks.flatMap((entity) => open(entity) ?? []),
      forCounter: (own) => of[own.type] ?? open(this.#entityFor(own)),
    };
  }

  /** The whole project and the large mail providers are read only where a rule has a use for them. */
  #usesBuiltIn(type: EntityType): boolean {
    const { attempt, subject } = this.#plan;
    if (type === 'project') return attempt.scene === 'login';
    if (type !== 'domain') return true;
    return attempt.scene === 'register' && !subject.email?.isTrusted && !subject.email?.isRelay;
  }

  #entityFor({ type, attribute }: OwnCounter): string | undefined {
    if (type === 'project') return projectEntity(this.#context.secrets, this.#plan.project);
    if (attribute === undefined) return this.entities[type];
    const value = this.attributes?.[attribute];
    return typeof value === 'string' ? value : undefined;
  }

  /** The first read of an entity stands, so it must name every counter that will be read. */
  #read(entity: string | undefined, needed: readonly Counter[] = []): HistoryRead[] {
    if (entity === undefined) return [];
    let read = this.#reads.get(entity);
    if (!read) {
      const kept = this.#plan.keptCounters.byType[typeOfEntity(entity) as EntityType] ?? [];
      // A flow that was replaced a moment ago may have a counter that is no longer kept.
      const missing = missingFrom(kept, needed);
      const counters = { needed, kept: missing.length === 0 ? kept : [...kept, ...missing] };
      read = this.#context.histories.read(entity, this.moment, counters);
      this.#reads.set(entity, read);
    }
    return [read];
  }
}
