import { z } from 'zod';
import { namedSchemas } from '../../../lib/answer-schema';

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

export function componentSchemas(): Record<string, JsonSchema> {
  // Input mode shows what a request may send, and lets an answer gain fields.
  const { schemas } = z.toJSONSchema(namedSchemas, { io: 'input', uri: addressOf });
  for (const schema of Object.values(schemas)) {
    delete schema.$id;
    delete schema.$schema;
  }
  return schemas;
}
