import ts from 'typescript';
import type { JsonSchema } from '../../../packages/server/src/entry/http/openapi/components';

export const commentOf = ({ description }: JsonSchema): string =>
  description ? `/** ${description} */\n` : '';

/**
 * Returns a function that writes out the fields of a `z.input<…>` alias in the file. The compiler
 * works these out, because a request's type accepts more than OpenAPI shows, such as any `token`.
 */
export function inputTypesOf(path: string): (name: string, schema?: JsonSchema) => string {
  const options = { strict: true, types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram([path], options);
  const checker = program.getTypeChecker();
  const aliases = program.getSourceFile(path)?.statements.filter(ts.isTypeAliasDeclaration) ?? [];

  return (name, schema) => {
    const alias = aliases.find((one) => one.name.text === name) as ts.TypeAliasDeclaration;
    const fields = checker.getPropertiesOfType(checker.getTypeAtLocation(alias)).map((field) => {
      const type = checker.getTypeOfSymbol(field);
      const documented = (schema?.properties?.[field.name] ?? {}) as JsonSchema;
      const description = ts.displayPartsToString(field.getDocumentationComment(checker));
      const comment = commentOf({ description: description || documented.description });
      const mark = field.flags & ts.SymbolFlags.Optional ? '?' : '';
      const text = checker.typeToString(type, alias, ts.TypeFormatFlags.NoTruncation);
      return `${comment}${JSON.stringify(field.name)}${mark}: ${text};\n`;
    });
    return `{\n${fields.join('')}}`;
  };
}
