import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { spellOutTypes } from './spell-out';

it('replaces inferred types with their documented fields', async () => {
  const bundled = `
    declare const answer: z.ZodObject<{ hits: z.ZodArray<z.ZodObject<{}>> }>;
    declare namespace z { type input<Schema> = Schema }
    declare const request: { id: string | number; token?: unknown };
    type Answer = z.infer<typeof answer>;
    type Request = z.input<typeof request>;`;
  const hits = { type: 'array', items: { $ref: '#/schemas/Hit' }, description: 'The reasons.' };
  const code = { anyOf: [{ enum: ['A', 'B'] }, { type: 'null' }] };
  const schemas: any = {
    Answer: { type: 'object', properties: { hits, test: { const: true } }, required: ['hits'] },
    Hit: { type: 'object', properties: { code, weight: { type: 'integer' } }, required: ['code'] },
    Request: { properties: { id: { description: 'Yours.' } } },
    Unused: { type: 'string' },
  };
  const folder = mkdtempSync(join(tmpdir(), 'riskgate-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'types.d.ts'), `${bundled}\nexport type { Answer, Request };`);
  expect(await spellOutTypes(join(folder, 'types.d.ts'), schemas)).toBe(`declare namespace z {
  type input<Schema> = Schema;
}
type Request = {
  /** Yours. */
  id: string | number;
  token?: unknown;
};
export type { Answer, Request };

interface Answer {
  /** The reasons. */
  hits: Hit[];
  test?: true;
}

interface Hit {
  code: 'A' | 'B' | null;
  weight?: number;
}
`);
});
