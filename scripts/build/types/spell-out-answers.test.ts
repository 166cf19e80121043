import { expect, it } from 'vitest';
import { spellOutAnswers } from './spell-out-answers';

it('replaces an inferred answer with documented interfaces, and keeps the rest', async () => {
  const bundled = `
    declare const answer: z.ZodObject<{ hits: z.ZodArray<z.ZodObject<{}>> }>;
    declare const request: z.ZodObject<{}>;
    type Answer = z.infer<typeof answer>;
    type Request = z.input<typeof request>;`;
  const hits = { type: 'array', items: { $ref: '#/schemas/Hit' }, description: 'The reasons.' };
  const code = { anyOf: [{ enum: ['A', 'B'] }, { type: 'null' }] };
  const schemas: any = {
    Answer: { type: 'object', properties: { hits, test: { const: true } }, required: ['hits'] },
    Hit: { type: 'object', properties: { code, weight: { type: 'integer' } }, required: ['code'] },
    Unused: { type: 'string' },
  };
  expect(await spellOutAnswers(bundled, schemas)).toBe(`declare const request: z.ZodObject<{}>;
type Request = z.input<typeof request>;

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
