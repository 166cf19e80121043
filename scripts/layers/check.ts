/** `pnpm check:layers`: fails unless the server's imports, type imports too, go down only. */
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import ts from 'typescript';
import { folderCircles, strayFiles, upwardImports, type Import } from './rules';

const SOURCE = 'packages/server/src';

function importsOf(from: string): Import[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(`${SOURCE}/${from}`, 'utf8'));
  return importedFiles.flatMap(({ fileName }) => {
    if (fileName === 'express') return [{ from, to: fileName }];
    if (!fileName.startsWith('.') || fileName.endsWith('.json')) return [];
    const target = posix.join(posix.dirname(from), fileName);
    return [{ from, to: files.includes(`${target}/index.ts`) ? `${target}/index` : target }];
  });
}

const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'));
const imports = files.flatMap(importsOf);
const problems = [
  ...strayFiles(files),
  ...upwardImports(imports),
  ...folderCircles(imports.filter(({ to }) => to !== 'express')),
];

for (const problem of problems) console.error(problem);
process.exit(problems.length > 0 ? 1 : 0);
