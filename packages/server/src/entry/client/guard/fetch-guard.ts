import { checkPolicy, checkScene, engineOf, judge, logFailure, reporterOf } from './judge';
import type { GuardResult, GuardScene, Identity, Policy, Reporter, Source } from './options';
import { readAttempt, TOKEN_HEADER } from './read-attempt';
import { refusalOf, type HeaderOf } from './refusal';

/** A request whose body a framework has parsed: Fastify's `request`, or Koa's `ctx.request`. */
export interface ParsedRequest {
  headers: Record<string, string | string[] | undefined>;
  body?: unknown;
  ip?: string;
}

export interface FetchGuardPolicy extends Policy {
  /** Called when a call to riskgate fails. Default: a line on standard error. */
  onError?(error: unknown): void;
}

export type FetchGuardOptions = FetchGuardPolicy & Source;

/** Who is acting, where your code knows it, and any options for this call alone. */
export interface AttemptOptions extends Identity, Partial<FetchGuardPolicy> {
  /** The parsed body, if you have already read it from the `Request`. */
  body?: unknown;
}

export interface FetchGuardResult extends GuardResult {
  /** A 403 to send, unless you have a step-up. It is absent for `pass`, and with `monitor`. */
  refusal?: Response;
}

export type FetchGuard = (
  scene: GuardScene,
  request: Request | ParsedRequest,
  options?: AttemptOptions,
) => Promise<FetchGuardResult>;

const isFetchRequest = (request: Request | ParsedRequest): request is Request =>
  typeof request.headers.get === 'function';

function headersOf(request: Request | ParsedRequest): HeaderOf {
  if (isFetchRequest(request)) return (name) => request.headers.get(name) ?? undefined;
  return (name) => request.headers[name]?.toString();
}

function fieldsOf(form: FormData | URLSearchParams): Record<string, unknown[]> {
  const fields = Object.create(null) as Record<string, unknown[]>;
  form.forEach((value, name) => (fields[name] ??= []).push(value));
  return fields;
}

/** `request.json()` ignores the Content-Type, so the body is read both as JSON and as a form. */
async function bodiesOf(request: Request | ParsedRequest, given: unknown): Promise<unknown[]> {
  if (given instanceof FormData || given instanceof URLSearchParams) return [fieldsOf(given)];
  if (given !== undefined) return [given];
  if (!isFetchRequest(request)) return [request.body];
  if (request.bodyUsed) {
    throw new TypeError("The request's body was already read: pass it to the guard as `body`");
  }
  const readings = [request.clone().json(), request.clone().formData().then(fieldsOf)];
  return Promise.all(readings.map((reading) => reading.catch(() => undefined)));
}

/**
 * Guards any handler that has a Fetch API `Request`, as in Next.js and Hono, or a parsed request, as
 * in Fastify and Koa. The handler can still read the body afterwards.
 *
 * @example
 * const guard = createGuard({ url, key, whenDown: 'review' });
 * const { refusal } = await guard('login', request, { fields: { account_id: 'username' } });
 * if (refusal) return refusal;
 */
export function createGuard(options: FetchGuardOptions): FetchGuard & Reporter {
  checkPolicy(options);
  const engine = engineOf(options);

  const guard: FetchGuard = async (scene, request, given = {}) => {
    const policy = { ...options, ...given };
    checkScene(scene);
    checkPolicy(policy);
    const header = headersOf(request);
    const identity = { ip: (request as ParsedRequest).ip, ...given };
    const bodies = await bodiesOf(request, given.body);
    const read = readAttempt(header(TOKEN_HEADER), bodies, identity, policy.fields);
    const question = { ...read, request, scene };
    const result = await judge(engine, question, policy, policy.onError ?? logFailure);
    if (policy.monitor || result.decision === 'pass') return result;
    const { body, ...init } = refusalOf(result, header);
    return { ...result, refusal: new Response(body, init) };
  };
  const report = reporterOf(engine, options, options.onError ?? logFailure);
  return Object.assign(guard, { report });
}
