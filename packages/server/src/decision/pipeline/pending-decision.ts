import type { Context } from '../../platform/context/context';
import type { Ledger, ReviewedEvent } from '../../platform/store/journal/types';
import { localHour } from '../../lib/datetime';
import { packExtra, streamOf, type EventDraft } from '../events/record';
import { amendmentOf } from '../history/amendment';
import { packEntities, type Entities } from '../history/entities';
import { AMENDMENT_SCENE, Entry, OPEN_SCENES } from '../history/entry';
import type { HistoryRead } from '../history/history-read';
import { packPlace, placeOf } from '../history/places';
import { RELATIONS } from '../history/relations';
import { masksOf, type Subject } from '../history/subject';
import { listHits, type ListMatch } from '../lists/list-hits';
import { baseScore, modelFacts, type Model } from '../model/model';
import type { NamedLists } from '../rules/expression';
import type { Attributes, Facts } from '../rules/fields';
import { judge, type RuleInput } from '../rules/judge';
import { peekReport, redeemToken, type OpenedToken } from '../tokens/tokens';
import { browserFacts, browserHits } from './browser-evidence';
import { addCountFacts, addStandingFacts, unsavedEntry } from './history-facts';
import { standingHit } from './order-record';
import type { Recall } from './recall';
import type { DecisionRequest } from './request';
import { subjectFacts } from './subject-facts';
import { matchesOf, type ListKeys } from './unconfirmed';

export interface Preparation {
  request: DecisionRequest;
  token: OpenedToken | undefined;
  subject: Subject;
  attributes: Attributes | undefined;
  warnings: string[];
  namedLists: NamedLists;
  listKeys: ListKeys;
  model: Model | undefined;
  recall: Recall;
}

/** What history keeps of an event, besides its decision. */
type Remembered = Pick<
  EventDraft,
  'at' | 'scene' | 'entities' | 'amount' | 'flags' | 'place' | 'extra'
>;

/** A white-listed device or IP is somebody's own. Anybody can type a white-listed name. */
function isWhiteByNameAlone(matches: ListMatch[]): boolean {
  const white = matches.filter(({ list }) => list === 'white');
  return white.length > 0 && white.every(({ type }) => type !== 'device' && type !== 'ip');
}

/** The second half of a decision, run inside a journal job: recall, facts, rules. */
export class PendingDecision {
  readonly #context: Context;
  readonly #prepared: Preparation;

  constructor(context: Context, prepared: Preparation) {
    this.#context = context;
    this.#prepared = prepared;
  }

  get subject(): Subject {
    return this.#prepared.subject;
  }

  get needs(): Recall['needs'] & { listings: string[]; memos: string[] } {
    const { recall, listKeys, token } = this.#prepared;
    return { ...recall.needs, listings: listKeys.all, memos: token?.memo ? [token.memo] : [] };
  }

  /** Every history that `decide` reads. They must pass `Histories.check` first. */
  get reads(): HistoryRead[] {
    return this.#prepared.recall.reads;
  }

  /** The histories that are known to be needed only once the first ones have been read. */
  follow(ledger: Ledger): HistoryRead[] {
    const { recall, token, request } = this.#prepared;
    const report = token && request.scene === 'coupon' ? peekReport(ledger, token) : undefined;
    return recall.follow(ledger, report?.fingerprint_id);
  }

  /** Uses the token up. The caller records the draft. `versions` are an order's earlier events. */
  decide(ledger: Ledger, versions: readonly ReviewedEvent[] = []): EventDraft {
    const { request, token, recall, attributes, warnings, listKeys, model } = this.#prepared;
    const { project, api, scene, flow, tokenRequired = false } = request;
    const redemption = token && redeemToken(ledger, token, recall.entities);
    // Whoever replays a token is not its device, and must not add to that device's history.
    const isOwnDevice = token?.deviceId === undefined || redemption?.report !== undefined;
    const subject = isOwnDevice ? this.subject : { ...this.subject, deviceId: undefined };

    const facts = subjectFacts(subject);
    const hour = localHour(recall.moment.at, this.#context.settings.timeZone);
    facts.event = { scene, hour, from_app: request.fromApp };
    facts.order = request.order && { ...request.order };
    facts.browser = redemption && browserFacts(redemption);
    facts.attributes = attributes;
    const { remembered, verified } = this.#addHistory(facts, ledger, versions, isOwnDevice);

    const { factors, ...browser } = redemption?.report ?? {};
    const matches = matchesOf(ledger, listKeys);
    const input: RuleInput = {
      facts,
      factors,
      verified,
      mandates: [
        ...listHits(matches),
        ...(redemption ? browserHits(redemption, tokenRequired) : []),
      ],
      keepsLimits: (OPEN_SCENES.includes(scene) && isWhiteByNameAlone(matches)) || undefined,
    };
    const standing = standingHit(versions);
    if (standing) input.mandates?.push(standing);
    if (model) {
      facts.model = modelFacts(model, facts);
      input.modelBase = baseScore(model);
    }

    const { decision, score, hits, failedRules } = judge(flow, input, this.#prepared.namedLists);
    if (failedRules.length > 0) {
      this.#context.logger.warn(
        { project, flow: flow.flow.id, failedRules },
        'rules failed and did not hit',
      );
    }
    const detail = Object.assign(input, {
      request_id: request.requestId,
      flow: { id: flow.flow.id, version: flow.version },
      masks: masksOf(subject),
      browser: redemption?.report && browser,
      hits,
      warnings: warnings.length > 0 ? warnings : undefined,
    });
    return Object.assign(remembered, { project, api, decision, score, detail });
  }

  #addHistory(
    facts: Facts,
    ledger: Ledger,
    earlier: readonly ReviewedEvent[],
    isOwnDevice: boolean,
  ): { remembered: Remembered; verified: string[] | undefined } {
    const { request, recall, subject } = this.#prepared;
    const { api, registeredAt, flow } = request;
    const { formerEntities } = recall;
    const recalled = recall.open(ledger);
    const entities: Entities = { ...recall.entities };
    const leaveOut = (type: keyof Entities): void => {
      entities[type] = recalled.of[type] = undefined;
    };
    if (!isOwnDevice) leaveOut('device');

    const amount = request.order?.amount;
    const place = subject.ip && placeOf(subject.ip, subject.ip.address?.version === 6);
    const versions = earlier.map((event) => new Entry(event, event));
    const attempt = {
      scene: request.scene,
      entities,
      formerEntities,
      place,
      amount,
      registeredAt,
      versions,
    };
    const { flags, trust, verified } = addStandingFacts(facts, recalled, attempt);
    if (!facts.account?.age_known || facts.account.established) leaveOut('building');
    if (trust.trusted) leaveOut('lookalike');
    // Every scene reads a block of numbers, but only sign-ups count in it.
    if (request.scene !== 'register') entities.block = undefined;

    const stored = [...Object.values(entities), ...recall.attributeEntities];
    const changes = amendmentOf(
      earlier,
      stored,
      amount,
      new Map([
        [entities.address, formerEntities.address],
        [entities.mailbox, formerEntities.mailbox],
      ]),
    );
    const scene = earlier.length > 0 ? AMENDMENT_SCENE : request.scene;
    const { at } = recall.moment;
    const hasFraud = formerEntities.address && recalled.of.address?.total(RELATIONS.fraudsters);
    const formerAddress = hasFraud ? formerEntities.address : undefined;
    const extra = { ...changes, formerAddress, attributes: recall.attributes };
    const remembered = {
      at,
      scene,
      entities: stored,
      amount,
      flags,
      place: place && packPlace(place),
      extra,
    };
    const current = unsavedEntry({
      ...remembered,
      stream: streamOf(api, scene),
      bot: Number(facts.browser?.bot === true),
      entities: packEntities(stored),
      extra: packExtra(extra),
    });
    addCountFacts(facts, recalled, { current, trust, versions, ownCounters: flow.ownCounters });
    return { remembered, verified };
  }
}
