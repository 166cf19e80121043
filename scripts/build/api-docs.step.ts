/** The offline viewer for /openapi.json: Swagger UI, with its licence, and our page around it. */
import { cp } from 'node:fs/promises';

const SWAGGER_FILES = ['swagger-ui-bundle.js', 'swagger-ui.css', 'LICENSE', 'NOTICE'];

export async function build(): Promise<void> {
  await cp('packages/server/src/entry/http/openapi/assets', 'dist/api-docs', { recursive: true });
  for (const file of SWAGGER_FILES) {
    await cp(`node_modules/swagger-ui-dist/${file}`, `dist/api-docs/${file}`);
  }
}
