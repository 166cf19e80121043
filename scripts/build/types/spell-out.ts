/**
 * Requests and answers get their types from schemas, and tsc declares those as nested Zod generics.
 * This replaces each such type with its plain fields, documented from the same schema.
 */
import { readFile } from 'node:fs/promises';
import { format } from 'prettier';
import ts from 'typescript';
import type { JsonSchema } from '../../../packages/server/src/entry/http/openapi/components';
import { commentOf, inputTypesOf } from './input-types';

type Schemas = Record<string, JsonSchema>;

/** Adds the names of the schemas that it refers to to `needed`. */
function typeOf(schema: JsonSchema, needed: Set<string>): string {
  const inner = (part: unknown): string => typeOf(part as JsonSchema, needed);
  if (schema.title) return schema.title;
  if (schema.$ref) {
    const name = schema.$ref.slice(schema.$ref.lastIndexOf('/') + 1);
    needed.add(name);
    return name;
  }
  if (schema.const !== undefined) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  if (schema.anyOf) return schema.anyOf.map(inner).join(' | ');
  if (Array.isArray(schema.type)) {
    return schema.type.map((type) => inner({ ...schema, type })).join(' | ');
  }
  if (schema.type === 'array') return `(${inner(schema.items)})[]`;
  if (schema.type === 'integer') return 'number';
  if (schema.type !== 'object') return schema.type ?? 'unknown';
  if (!schema.properties) return `Record<string, ${inner(schema.additionalProperties)}>`;
  const fields = Object.entries(schema.properties).map(([name, field]) => {
    const mark = schema.required?.includes(name) ? '' : '?';
    return `${commentOf(field as JsonSchema)}${name}${mark}: ${inner(field)};\n`;
  });
  return `{\n${fields.join('')}}`;
}

function nameOf(statement: ts.Statement): string | undefined {
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  return declaration?.name?.getText();
}

/** Removes the schema constants that nothing refers to any more. */
function withoutUnusedConstants(statements: ts.Statement[]): ts.Statement[] {
  const isUsed = (constant: ts.Statement): boolean => {
    const reference = new RegExp(`(typeof |[{,] )${nameOf(constant)}\\b`);
    return statements.some((other) => other !== constant && reference.test(other.getText()));
  };
  const kept = statements.filter((one) => !ts.isVariableStatement(one) || isUsed(one));
  return kept.length === statements.length ? kept : withoutUnusedConstants(kept);
}

const parse = (code: string): ts.Statement[] => [
  ...ts.createSourceFile('types.d.ts', code, ts.ScriptTarget.Latest, true).statements,
];

const isAliasOf = (start: RegExp, statement: ts.Statement): statement is ts.TypeAliasDeclaration =>
  ts.isTypeAliasDeclaration(statement) && start.test(statement.type.getText());

/** Returns the new text of the declaration file at `path`. */
export async function spellOutTypes(path: string, schemas: Schemas): Promise<string> {
  const inputTypeOf = inputTypesOf(path);
  const withInputs = parse(await readFile(path, 'utf8')).map((statement) => {
    const text = statement.getFullText();
    if (!isAliasOf(/^(Omit<)?z\.input</, statement)) return text;
    const name = statement.name.text;
    return text.replace(statement.type.getText(), () => inputTypeOf(name, schemas[name]));
  });
  const statements = parse(withInputs.join(''));
  const isAnswer = (statement: ts.Statement): boolean =>
    isAliasOf(/^z\.infer</, statement) && statement.name.text in schemas;
  const others = withoutUnusedConstants(statements.filter((one) => !isAnswer(one)));
  const declared = new Set(others.map(nameOf));

  const parts = others.map((statement) => statement.getFullText());
  // The set grows while it is read, as answers refer to further schemas.
  const needed = new Set(statements.filter(isAnswer).map((one) => nameOf(one) ?? ''));
  for (const name of needed) {
    const schema = schemas[name];
    if (!schema || declared.has(name)) continue;
    const start = schema.properties ? `interface ${name}` : `type ${name} =`;
    parts.push(`\n\n${commentOf(schema)}${start} ${typeOf(schema, needed)}`);
  }
  return format(parts.join(''), { parser: 'typescript', singleQuote: true, printWidth: 100 });
}
