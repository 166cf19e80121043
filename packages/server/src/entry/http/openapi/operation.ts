import type { z } from 'zod';
import type { FailureKind } from '../../../lib/errors';
import type { Envelope } from './envelopes';

/** The credentials that a route takes. The phone routes carry theirs among the parameters. */
export type Access = 'open' | 'key' | 'optional key' | 'signed' | 'site key' | 'parameters';

export interface RequestShape {
  /** A named schema: the one that validates the request, wherever there is one. */
  schema: z.ZodType;
  example?: Record<string, unknown>;
  /** Whether a form is taken as well as JSON. */
  form?: boolean;
}

/** One public route, as the reference describes it. */
export interface Operation {
  id: string;
  /** With parameters in braces: `/v1/order/result/{id}`. */
  path: string;
  /** A route that takes both reads a GET's parameters from the query. Default: POST. */
  methods?: ('get' | 'post')[];
  summary: string;
  description?: string;
  access: Access;
  request?: RequestShape;
  /** The named schema of the data, or the media type of an answer that is not JSON. */
  answer: z.ZodType | string;
  envelope?: Envelope;
  /** Ways to fail, besides those of its access and of every route. */
  failures?: FailureKind[];
}

export interface OperationGroup {
  name: string;
  description: string;
  operations: Operation[];
}
