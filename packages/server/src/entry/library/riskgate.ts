import type { Traits } from '@riskgate/shared';
import type { CreatedKey, NewKey } from '../../platform/keys/keys';
import { ensureProject } from '../../platform/keys/projects';
import type { SettingsInput } from '../../platform/config/settings';
import type { ListCheck, ListEntry } from '../../decision/lists/answers';
import type { ListAddInput, ListCheckInput, ListRemoveInput } from '../../decision/lists/schemas';
import { scoreMobile, type MobileScoreRequest } from '../../checks/phone/mobile-score';
import { explainBuyer, type BuyerRequest } from '../../checks/orders/buyer-score';
import type {
  BuyerExplanation,
  Feedback,
  OrderResult,
  StoredOrderResult,
} from '../../checks/orders/answers';
import type { MobileScore } from '../../checks/phone/answers';
import type {
  BatchCheckRequest,
  FeedbackRequest,
  OrderCheckRequest,
} from '../../checks/orders/schemas';
import { findOrderResult } from '../../checks/orders/stored-orders';
import { reportOutcome } from '../../checks/outcomes/outcome';
import type {
  EventLabel,
  LabelRequest,
  Outcome,
  OutcomeRequest,
} from '../../checks/outcomes/schemas';
import { checkPhone } from '../../checks/phone/phone-ratings';
import type {
  PhoneCheckRequest,
  PhoneCommitRequest,
  PhoneRating,
} from '../../checks/phone/schemas';
import type { Erased, PersonExport } from '../../admin/privacy/answers';
import { exportPerson } from '../../admin/privacy/export';
import type { EraseRequest, ExportRequest } from '../../admin/privacy/schemas';
import type { Clock } from '../../lib/clock';
import type { RiskgateError } from '../../lib/errors';
import type { FingerprintScore, RiskScore, Verdict } from '../../checks/verdict/answers';
import { scoreFingerprint } from '../../checks/verdict/fingerprint-score';
import { scoreRisk } from '../../checks/verdict/risk-score';
import type { RiskScoreRequest, VerdictRequest } from '../../checks/verdict/schemas';
import { giveVerdict } from '../../checks/verdict/verdict';
import * as audited from '../services/audited';
import type { Services } from '../services/services';

/** Any setting that is left out is read from its RISKGATE_… environment variable. */
export interface RiskgateOptions extends SettingsInput {
  /** The project that every call belongs to. */
  project?: string;
  /** Returns the time in milliseconds, in place of `Date.now`. */
  clock?: Clock;
}

/**
 * The engine in this process, for one project and with no limits. Each method takes the body of
 * its HTTP route and returns that route's `data`. Bad input rejects with a `RiskgateError`.
 */
export interface Riskgate {
  /**
   * Judges an attempt, such as a login.
   *
   * @example
   * const { decision, event_id } = await riskgate.verdict({ scene: 'login', token, account_id });
   * await riskgate.outcome({ event_id, outcome: isPasswordRight ? 'success' : 'failure' });
   */
  verdict(request: VerdictRequest): Promise<Verdict>;
  /** Reports what came of an attempt or an order. A later outcome replaces an earlier one. */
  outcome(request: OutcomeRequest): Promise<Outcome>;
  /** Labels any event as fraud or legit. */
  label(request: LabelRequest): Promise<EventLabel>;
  /** Judges a phone number, IP address and email address, without a browser. */
  riskScore(request: RiskScoreRequest): Promise<RiskScore>;
  /** Scores the traits that the script's `collect()` returns. */
  browserFingerprint(traits: Traits): Promise<FingerprintScore>;
  /** Scores a phone number from its history. */
  mobileScore(request: MobileScoreRequest): Promise<MobileScore>;
  /** Records what a phone number did, and rates it. */
  checkPhone(request: PhoneCheckRequest): Promise<{ rating: PhoneRating }>;
  /** Stores your own rating of a phone number. */
  commitPhoneRating(request: PhoneCommitRequest): Promise<void>;
  /** Judges an order. It counts once, however often it is sent. */
  checkOrder(request: OrderCheckRequest): Promise<OrderResult>;
  /** An order that cannot be read has its error in its place. */
  checkOrders(request: BatchCheckRequest): Promise<(OrderResult | RiskgateError)[]>;
  /** By order id or request id. The request id of a batch returns `results`. */
  orderResult(id: string): Promise<StoredOrderResult | { results: StoredOrderResult[] }>;
  /** Labels an order as fraud or legit. */
  feedback(request: FeedbackRequest): Promise<Feedback>;
  /** Returns a buyer's score, with its reasons. */
  explainBuyer(request: BuyerRequest): Promise<BuyerExplanation>;
  addToList(request: ListAddInput): Promise<ListEntry>;
  removeFromList(request: ListRemoveInput): Promise<{ removed: boolean }>;
  /** Finds the lists that a value is on. */
  checkLists(request: ListCheckInput): Promise<ListCheck>;
  /** Returns one page of what is stored about a person. */
  exportPerson(request: ExportRequest): Promise<PersonExport>;
  /** Deletes what is stored about a person. It cannot be undone. */
  erasePerson(request: EraseRequest): Promise<Erased>;
  /** Makes an API key with its secret and site key. They cannot be read again. */
  createKey(options?: Omit<NewKey, 'project'>): Promise<CreatedKey>;
  /** Waits for the calls under way, then closes the store. */
  close(): Promise<void>;
}

export async function riskgateOver(context: Services, project: string): Promise<Riskgate> {
  const { orders, lists, keys } = context;
  const caller = { project };
  await ensureProject(context.store.db, project, context.clock());
  return {
    verdict: (request) => giveVerdict(context, caller, request),
    outcome: (request) => reportOutcome(context, project, request),
    label: (request) => audited.label(context, caller, request),
    riskScore: (request) => scoreRisk(context, caller, request),
    browserFingerprint: (traits) => scoreFingerprint(context, caller, traits),
    mobileScore: async (request) => (await scoreMobile(context, caller, request)).score,
    checkPhone: (request) => checkPhone(context, caller, request),
    commitPhoneRating: async (request) => void (await audited.ratePhone(context, caller, request)),
    checkOrder: (request) => orders.check(caller, request),
    checkOrders: (request) => orders.checkBatch(caller, request),
    orderResult: (id) => findOrderResult(context, project, id),
    feedback: (request) => audited.labelOrder(context, caller, request),
    explainBuyer: (request) => explainBuyer(context, project, request),
    addToList: (request) => lists.add(project, request),
    removeFromList: (request) => lists.remove(project, request),
    checkLists: (request) => lists.check(project, request),
    exportPerson: (request) => exportPerson(context, project, request),
    erasePerson: (request) => audited.erase(context, caller, request),
    createKey: (options) => keys.create({ ...options, project }),
    close: () => context.close(),
  };
}
