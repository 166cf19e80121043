import type { Caller } from '../../platform/keys/caller';
import type { Scope } from '../../platform/keys/plans';
import { MAX_ID_LENGTH } from '../../lib/schema';
import { parseJson, readBody } from './body';
import { apiKeyOf, checkSignature } from './credentials';
import { V1 } from './dialects/v1';
import type { Call, Endpoint, HttpContext } from './endpoint';

export interface V1Route {
  method?: 'get' | 'post';
  path: string;
  scope: Scope;
  /** Whether the key alone is enough, without a signature. */
  unsigned?: boolean;
  maxBodyBytes?: number;
  handle(caller: Caller, body: unknown, call: Call): Promise<unknown>;
}

/** Parses early, so that even a refusal carries the caller's `request_id`. A fault is kept for later. */
function peek(bytes: Buffer, call: Call): () => unknown {
  try {
    const body = parseJson(bytes, call.request);
    const id = (body as { request_id?: unknown } | null)?.request_id;
    const isId =
      typeof id === 'number' || (typeof id === 'string' && id !== '' && id.length <= MAX_ID_LENGTH);
    if (isId) call.requestId = String(id);
    return () => body;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** A /v1 route: key, signature, scope and rate are checked in that order, then the body. */
export function v1Endpoint(context: HttpContext, route: V1Route): Endpoint {
  const { method = 'post', path, scope } = route;
  return {
    methods: [method],
    path,
    dialect: V1,
    async handle(call) {
      const bytes = await readBody(call.request, route.maxBodyBytes);
      const body = method === 'post' ? peek(bytes, call) : undefined;
      const key = await context.admission.authenticate(apiKeyOf(call.request));
      if (!route.unsigned) checkSignature(call.request, bytes, key.secret, context.clock());
      const caller = await context.admission.admit(key, scope, 'order');
      return route.handle(caller, body?.(), call);
    },
  };
}
