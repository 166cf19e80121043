import { z } from 'zod';
import { named, namedSchemas } from '../../../lib/answer-schema';
import type { RouteGroup } from '../route';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const addressOf = (id: string): string => `#/components/schemas/${id}`;

export function nameOf(schema: z.ZodType): string {
  const id = namedSchemas.get(schema)?.id;
  if (id === undefined) throw new Error('The schema of a request or an answer must be named');
  return id;
}

export function referenceTo(schema: z.ZodType): JsonSchema {
  return { $ref: addressOf(nameOf(schema)) };
}

export function componentSchemas(groups: RouteGroup[]): Record<string, JsonSchema> {
  for (const { request } of groups.flatMap(({ routes }) => routes)) {
    if (request) named(request.name, request.schema);
  }
  // Input mode shows what a request may send, and lets an answer gain fields.
  const { schemas } = z.toJSONSchema(namedSchemas, { io: 'input', uri: addressOf });
  for (const schema of Object.values(schemas)) {
    delete schema.$id;
    delete schema.$schema;
  }
  return schemas;
}
