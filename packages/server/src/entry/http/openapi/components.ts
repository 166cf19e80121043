import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const registry = z.registry<{ id: string }>();
const addressOf = (id: string): string => `#/components/schemas/${id}`;

/** Gives a schema a name in the document, by which everything else then refers to it. */
export function named<Schema extends z.ZodType>(id: string, schema: Schema): Schema {
  registry.add(schema, { id });
  return schema;
}

export function nameOf(schema: z.ZodType): string {
  const id = registry.get(schema)?.id;
  if (id === undefined) throw new Error('The schema of a request or an answer must be named');
  return id;
}

export function referenceTo(schema: z.ZodType): JsonSchema {
  return { $ref: addressOf(nameOf(schema)) };
}

export function componentSchemas(): Record<string, JsonSchema> {
  // As input, so that requests show what may be sent and answers may gain fields.
  const { schemas } = z.toJSONSchema(registry, { io: 'input', uri: addressOf });
  for (const schema of Object.values(schemas)) {
    delete schema.$id;
    delete schema.$schema;
  }
  return schemas;
}
