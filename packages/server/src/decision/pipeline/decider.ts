import type { Context } from '../../platform/context/context';
import type { ReferenceData } from '../../signals/datasets/types';
import type { MxLookup } from '../../signals/email/types';
import { momentOf } from '../history/counter';
import type { Histories } from '../history/histories';
import { entitiesOf } from '../history/subject';
import type { Lists } from '../lists/lists';
import type { Models } from '../model/models';
import type { Flows } from '../rules/flows';
import { openToken } from '../tokens/tokens';
import { countableAttributes, readAttributes } from './attributes';
import { enrich } from './enrich';
import { PendingDecision } from './pending-decision';
import { Recall } from './recall';
import type { DecisionRequest } from './request';
import { withUnconfirmed } from './unconfirmed';

export interface DeciderParts extends Context {
  data: ReferenceData;
  mx: MxLookup | undefined;
  flows: Flows;
  lists: Lists;
  models: Models;
  histories: Histories;
}

/** A backend behind a proxy often sends the proxy's private address. The script saw the real one. */
function visitorIp(data: ReferenceData, sent?: string, seen?: string): string | undefined {
  if (sent === undefined || seen === undefined || sent === seen) return sent ?? seen;
  return data.inspectIp(sent).isPrivate && !data.inspectIp(seen).isPrivate ? seen : sent;
}

/** The first half of every flow's decision: all the waiting, done before any lock is taken. */
export class Decider {
  readonly #parts: DeciderParts;

  constructor(parts: DeciderParts) {
    this.#parts = parts;
  }

  async prepare(request: DecisionRequest): Promise<PendingDecision> {
    const context = this.#parts;
    const { secrets, clock, data, mx, flows, lists, models } = context;
    const { project, scene, flow } = request;
    const { attributes, warnings } = readAttributes(flow.flow, request.attributes);

    const hasToken = request.tokenRequired || request.token !== undefined;
    const token = hasToken
      ? openToken(secrets, request.token, { project, scene, now: clock() })
      : undefined;
    const typed = { ...request.subject };
    typed.deviceId = token?.deviceId ?? typed.deviceId;
    typed.ip = visitorIp(data, typed.ip, token?.ip);

    const subject = await enrich(typed, data, request.skipMx ? undefined : mx);
    const entities = entitiesOf(secrets, project, subject);
    const namedLists = new Map<string, ReadonlySet<string>>();
    for (const name of flow.conditions.listNames) {
      namedLists.set(name, await lists.named(project, name));
    }
    const subjectKeys = await lists.keysFor(project, subject, entities);
    const listKeys = await withUnconfirmed(context, project, subjectKeys, request.unconfirmed);
    const model = request.order && (await models.active(project));
    const keptCounters = await flows.counters(project);

    const now = clock();
    const recall = new Recall(context, {
      request,
      subject,
      entities,
      keptCounters,
      attributes: countableAttributes(secrets, project, attributes),
      moment: momentOf(request.at ?? now, now, request.isReplay),
    });
    warnings.push(...(request.warnings ?? []));
    return new PendingDecision(context, {
      request,
      token,
      subject,
      attributes,
      warnings,
      namedLists,
      listKeys,
      model,
      recall,
    });
  }
}
