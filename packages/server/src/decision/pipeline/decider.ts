import type { Scene } from '@riskgate/shared';
import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import type { MxLookup } from '../../signals/email/types';
import { entitiesOf } from '../history/subject';
import { replayTime } from '../history/trails';
import type { Lists } from '../lists/lists';
import type { Models } from '../model/models';
import type { GroupFacts } from '../rules/fields';
import type { Flows } from '../rules/flows';
import { openToken } from '../tokens/tokens';
import { enrich, type TypedSubject } from './enrich';
import { PendingDecision } from './pending-decision';
import type { Api } from '../events/record';

export interface DecisionRequest {
  project: string;
  api: Api;
  scene: Scene;
  flowId: string;
  requestId?: string;
  subject: TypedSubject;
  token?: string;
  /** Whether going without a token is a finding. */
  tokenRequired?: boolean;
  /** When it happened, if the caller says. */
  at?: number;
  order?: GroupFacts<'order'>;
  registeredAt?: number;
  /** For imports: today's DNS says nothing of an old order. */
  skipMx?: boolean;
}

export interface DeciderParts extends Context {
  data: ReferenceData;
  mx: MxLookup | undefined;
  flows: Flows;
  lists: Lists;
  models: Models;
}

/** The first half of every flow's decision: all the waiting, done before any lock is taken. */
export class Decider {
  readonly #parts: DeciderParts;

  constructor(parts: DeciderParts) {
    this.#parts = parts;
  }

  async prepare(request: DecisionRequest): Promise<PendingDecision> {
    const context = this.#parts;
    const { data, mx, flows, lists, models } = context;
    const { project, scene, at } = request;
    const now = context.clock();
    const flow = await flows.active(project, request.flowId);

    const hasToken = request.tokenRequired || request.token !== undefined;
    const token = hasToken
      ? openToken(context.secrets, request.token, { project, scene, now })
      : undefined;
    const typed = { ...request.subject };
    typed.deviceId = token?.deviceId ?? typed.deviceId;
    typed.ip ??= token?.ip;

    const subject = await enrich(typed, data, request.skipMx ? undefined : mx);
    const entities = entitiesOf(context.secrets, project, subject);
    return new PendingDecision(context, {
      request,
      flow,
      token,
      subject,
      entities,
      listable: await lists.keysFor(project, subject, entities),
      model: request.order && (await models.active(project)),
      asOf: replayTime(at, now),
    });
  }
}
