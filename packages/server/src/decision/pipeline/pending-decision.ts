import type { Context } from '../../platform/context/context';
import { entityIn, packEntities, type Entities } from '../history/entities';
import { LINK_TYPES, linkedFraud, linksOf } from '../history/fraud-links';
import { masksOf, type Subject } from '../history/subject';
import {
  readTrails,
  TRAIL_TYPES,
  trailQueries,
  unsavedEntry,
  type TrailQueries,
  type Trails,
} from '../history/trails';
import { listHits, listMatches } from '../lists/list-hits';
import { baseScore, modelScore, type Model } from '../model/model';
import type { CompiledFlow } from '../rules/compile';
import type { Facts } from '../rules/fields';
import { judge, type RuleInput } from '../rules/judge';
import type { Ledger, Needs, TrailEntry, TrailQuery } from '../../platform/store/journal/types';
import { localHour } from '../../lib/datetime';
import { redeemToken, type OpenedToken, type Redemption } from '../tokens/tokens';
import { browserFacts, browserHits } from './browser-evidence';
import type { DecisionRequest } from './decider';
import { addHistoryFacts, addLinkedFraud } from './history-facts';
import { streamOf, type EventDraft } from '../events/record';
import { subjectFacts } from './subject-facts';

export interface Preparation {
  request: DecisionRequest;
  flow: CompiledFlow;
  token: OpenedToken | undefined;
  subject: Subject;
  entities: Entities;
  listable: string[];
  model: Model | undefined;
  /** Set for an event from another time, which sees only what came before it. */
  asOf: number | undefined;
}

/** The second half of a decision, run inside a journal job: recall, facts, rules. */
export class PendingDecision {
  readonly needs: Required<Omit<Needs, 'counters'>>;
  readonly #context: Context;
  readonly #prepared: Preparation;
  readonly #queries: TrailQueries;
  #pastLinks: TrailQuery[] = [];

  constructor(context: Context, prepared: Preparation) {
    this.#context = context;
    this.#prepared = prepared;
    this.#queries = trailQueries(prepared.entities, prepared.asOf);
    this.needs = {
      trails: Object.values(this.#queries),
      listings: prepared.listable,
      memos: prepared.token?.memo ? [prepared.token.memo] : [],
    };
  }

  get subject(): Subject {
    return this.#prepared.subject;
  }

  /** A buyer stays linked to fraud through what they used before, not only through this order. */
  follow(ledger: Ledger): TrailQuery[] {
    const { request, asOf } = this.#prepared;
    const { account } = this.#queries;
    if (account && request.order) this.#pastLinks = linksOf(ledger.trail(account), asOf);
    return this.#pastLinks;
  }

  /** Uses the token up. The caller records the draft. */
  decide(ledger: Ledger): EventDraft {
    const { request, flow, token, listable, model } = this.#prepared;
    const { project, api, scene, tokenRequired = false } = request;
    const at = request.at ?? ledger.now;
    const redemption = token && redeemToken(ledger, token);
    const { subject, entities } = this.#participants(redemption);

    const facts = subjectFacts(subject);
    facts.event = { scene, hour: localHour(at, this.#context.settings.timeZone) };
    facts.order = request.order;
    facts.browser = redemption && browserFacts(redemption);
    this.#addHistory(facts, ledger, entities, at);

    const { factors, ...browser } = redemption?.report ?? {};
    const mandates = listHits(listMatches(ledger, listable));
    if (redemption) mandates.push(...browserHits(redemption, tokenRequired));
    const evidence: RuleInput = { facts, factors, mandates };
    if (model) {
      facts.model = { score: modelScore(model, facts) };
      evidence.modelBase = baseScore(model);
    }

    const { decision, score, hits, failedRules } = judge(flow, evidence);
    if (failedRules.length > 0) {
      this.#context.logger.warn(
        { project, flow: flow.flow.id, failedRules },
        'rules failed and did not hit',
      );
    }
    const detail = Object.assign(evidence, {
      request_id: request.requestId,
      flow: { id: flow.flow.id, version: flow.version },
      masks: masksOf(subject),
      browser: redemption?.report && browser,
      hits,
    });
    return {
      project,
      at,
      api,
      scene,
      entities,
      decision,
      score,
      detail,
      amount: request.order?.amount,
    };
  }

  /** Whoever replays a token is not its device, and must not add to that device's history. */
  #participants(redemption: Redemption | undefined): { subject: Subject; entities: Entities } {
    const { subject, entities, token } = this.#prepared;
    if (token?.deviceId === undefined || redemption?.report) return { subject, entities };
    return {
      subject: { ...subject, deviceId: undefined },
      entities: { ...entities, device: undefined },
    };
  }

  #addHistory(facts: Facts, ledger: Ledger, entities: Entities, at: number): void {
    const { request, asOf } = this.#prepared;
    const knownBy = asOf ?? Math.max(at, ledger.now);
    const current = unsavedEntry({
      at,
      stream: streamOf(request.api, request.scene),
      scene: request.scene,
      bot: facts.browser?.bot,
      amount: request.order?.amount,
      entities: packEntities(entities),
    });
    const trails = this.#earlierEvents(ledger, entities);
    addHistoryFacts(facts, { trails, current, knownBy, registeredAt: request.registeredAt });

    const ownLinks = LINK_TYPES.filter(
      (type) => entities[type] && !(type === 'address' && entities.hub),
    )
      .map((type) => this.#queries[type])
      .filter((query) => query !== undefined);
    const read = (link: TrailQuery): readonly TrailEntry[] => ledger.trail(link);
    addLinkedFraud(
      facts,
      linkedFraud([...ownLinks, ...this.#pastLinks], read, entities.account, knownBy),
    );
  }

  /** An order that is sent again with changes must not count its own earlier version. */
  #earlierEvents(ledger: Ledger, entities: Entities): Trails {
    const trails = readTrails(ledger, this.#queries);
    if (!entities.device) trails.device = undefined;
    if (!entities.order) return trails;
    for (const type of TRAIL_TYPES) {
      trails[type] &&= trails[type].filter(
        (entry) => entityIn(entry.entities, 'order') !== entities.order,
      );
    }
    return trails;
  }
}
