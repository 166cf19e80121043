import type { Api } from '../events/record';
import type { CompiledFlow } from '../rules/compile';
import type { GroupFacts } from '../rules/fields';
import type { TypedSubject } from './enrich';

/** What every API that runs a flow turns its request into. */
export interface DecisionRequest {
  project: string;
  api: Api;
  scene: string;
  flow: CompiledFlow;
  requestId?: string;
  subject: TypedSubject;
  /** One value each. White lists do not apply to them, even where `subject` has them too. */
  unconfirmed?: TypedSubject[];
  attributes?: Record<string, unknown>;
  token?: string;
  /** Whether going without a token is a finding. */
  tokenRequired?: boolean;
  fromApp?: boolean;
  /** When it happened, if the caller says. */
  at?: number;
  /** Hides the events and labels that came after `at`. */
  isReplay?: boolean;
  order?: GroupFacts<'order'>;
  registeredAt?: number;
  /** For imports: today's DNS says nothing of an old order. */
  skipMx?: boolean;
  warnings?: string[];
}
