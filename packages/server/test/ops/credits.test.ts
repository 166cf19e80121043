import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { assetPath } from '../../src/lib/assets';

it('ships a licence text for every package that the bundled data comes from', () => {
  const [, ...sections] = readFileSync(assetPath('data/LICENSES.txt'), 'utf8').split(/^={80}\n/m);
  expect(sections.length).toBeGreaterThan(10);
  for (const section of sections) {
    const [title, ...text] = section.split('\n');
    expect(text.join('\n'), title).toMatch(
      /permission|is permitted to copy|redistribution|Creative Commons|Apache/i,
    );
    expect(text.join('\n'), title).not.toContain('riskgate');
  }
});
