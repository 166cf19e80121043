import { expect, test } from 'vitest';
import { folderCircles, strayFiles, upwardImports } from './rules';

const step = (from, to) => ({ from: `${from}/a.ts`, to: `${to}/b` });

test('imports may go down or sideways, and not up', () => {
  expect(upwardImports([step('entry/http', 'lib'), step('admin/review', 'admin/audit')])).toEqual(
    [],
  );
  expect(upwardImports([step('signals/ip', 'decision/rules')])).toHaveLength(1);
  expect(upwardImports([{ from: 'lib/a.ts', to: 'index' }])).toHaveLength(1);
});

test('only the entry layer knows Express', () => {
  expect(upwardImports([{ from: 'entry/http/app.ts', to: 'express' }])).toEqual([]);
  expect(upwardImports([{ from: 'checks/orders/a.ts', to: 'express' }])).toHaveLength(1);
});

test('a circle of folders is found through other folders and through subfolders', () => {
  const chain = [
    step('admin/a', 'admin/b/deep'),
    step('admin/b', 'admin/c'),
    step('admin/a', 'admin/c'),
  ];
  expect(folderCircles(chain)).toEqual([]);
  const [circle] = folderCircles([...chain, step('admin/c/deep', 'admin/a')]);
  expect(circle).toContain('admin/c/deep/a.ts imports admin/a/b');
});

test('a new top folder is refused', () => {
  expect(strayFiles(['index.ts', 'lib/a.ts', 'misc/a.ts'])).toHaveLength(1);
});
