/** A public route is declared once. The server and the OpenAPI document are both built from it. */
import type { RequestHandler } from 'express';
import type { z } from 'zod';
import type { TestCaller } from '../../checks/test-keys/fixed-answers';
import type { Caller } from '../../platform/keys/caller';
import type { Meter, Scope } from '../../platform/keys/plans';
import type { FailureKind } from '../../lib/errors';
import type { Call, HttpContext, WireFormat } from './endpoint';

export type Method = 'get' | 'post';

/** The credentials that a route takes. With `parameters` and `secret`, they are among its fields. */
export type Access =
  'open' | 'key' | 'optional key' | 'signed' | 'site key' | 'parameters' | 'secret';

export interface RequestShape {
  /** Its name in the OpenAPI document. */
  name: string;
  /** The schema that the route's check validates its input with. */
  schema: z.ZodType;
  /** The tests send it, and it must succeed. */
  example?: Record<string, unknown>;
}

interface Description {
  id: string;
  /** In Express's syntax: `/v1/order/result/:id`. */
  path: string;
  /** Default: POST. A route that takes both reads a GET's fields from the query. */
  methods?: Method[];
  summary: string;
  description?: string;
  request?: RequestShape;
  /** Ways to fail, besides those of its access and of every route. */
  failures?: FailureKind[];
}

/** What the routes of one API share: credentials, body formats, envelope and error codes. */
export interface Api {
  access: Access;
  format: WireFormat<number | string>;
  /** Whether a form is accepted as well as JSON. */
  acceptsForms: boolean;
  /** Whether pages on any origin may call it (CORS). */
  allowsBrowsers?: boolean;
  /** Checks the credentials and the rate limit, and reads the request's fields. */
  receive(context: HttpContext, call: Call, route: ApiRoute): Promise<[Caller, unknown]>;
}

/** A route that answers with JSON in its API's envelope. It is served without Express. */
export interface ApiRoute<Answer extends z.ZodType = z.ZodType> extends Description {
  api: Api;
  /** Of several, a key needs any one. */
  scope: Scope | Scope[];
  /** Which of the key's limits it counts against. Default: `order`. */
  meter?: Meter;
  maxBodyBytes?: number;
  /** A named schema. It types `handle`, and is not checked at run time. */
  answer: Answer;
  /** Returns the data for the envelope, or throws a `RiskgateError`. */
  handle(
    context: HttpContext,
    caller: Caller,
    input: unknown,
    call: Call,
  ): Promise<z.infer<Answer>>;
  /** Answers a test key, and must store nothing. A route without it refuses test keys. */
  handleTest?(
    context: HttpContext,
    caller: TestCaller,
    input: unknown,
  ): z.infer<Answer> | Promise<z.infer<Answer>>;
}

/** A route that writes its own response. One that lists `failures` fails as /v1 does. */
export interface ExpressRoute extends Description {
  access: Access;
  /** A named schema, or the media type of an answer that is not JSON. */
  answer: z.ZodType | string;
  serve(context: HttpContext): RequestHandler;
}

export type Route = ApiRoute | ExpressRoute;

/** A section of the API reference. */
export interface RouteGroup {
  name: string;
  description: string;
  routes: Route[];
}

/** Has the compiler check `handle` against `answer`. */
export function apiRoute<Answer extends z.ZodType>(route: ApiRoute<Answer>): ApiRoute {
  return route;
}

export const isApiRoute = (route: Route): route is ApiRoute => 'api' in route;
export const methodsOf = (route: Route): Method[] => route.methods ?? ['post'];
export const accessOf = (route: Route): Access => (isApiRoute(route) ? route.api : route).access;
