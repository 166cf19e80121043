/**
 * Writes released/ with the released code. Run it only to add to the fixtures, never to make a test
 * pass: `tsx make-fixtures.ts FOLDER`, where FOLDER is a built checkout of commit c1c81f1.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathOf } from '../../../../scripts/setup/tools';
import { startPostgres } from '../support/services';
import { addUser, RELEASED_FILES, runCommand, serve } from './package-under-test';
import { publicInterface } from './public-interface';
import { readBack } from './read-back';
import { saveFile, saveFolder } from './saved-files';
import { writeHistory } from './shop-history';

const root = resolve(process.argv[2]!);
const scratch = mkdtempSync(join(tmpdir(), 'riskgate-fixtures-'));
const dataDir = join(scratch, 'data');

async function saveSqliteStore() {
  const passwords = {
    admin: await addUser(root, dataDir, 'admin', 'admin'),
    analyst: await addUser(root, dataDir, 'analyst', 'reviewer'),
  };
  const server = await serve(root, { dataDir });
  const kept = await writeHistory(server, passwords);
  // The model is trained in the background.
  await sleep(5000);
  saveFile('kept.json', JSON.stringify(kept, null, 1));
  saveFile('answers.json', JSON.stringify(await readBack(server, kept), null, 1));
  await server.close();
  saveFolder('sqlite', dataDir);
}

async function saveBackup() {
  await runCommand(root, ['backup', join(scratch, 'backup'), '--data', dataDir]);
  saveFolder('backup', join(scratch, 'backup'));
}

async function savePostgresStore() {
  const postgres = await startPostgres();
  try {
    await runCommand(root, ['migrate', '--database-url', postgres.url, '--data', dataDir]);
    const pgDump = join(dirname(realpathSync(pathOf('postgres'))), 'pg_dump');
    const flags = ['--rows-per-insert=1000', '--no-owner', '--no-privileges', postgres.url];
    const dump = execFileSync(pgDump, flags, { encoding: 'utf8', maxBuffer: 1e8 });
    // Lines that start with a backslash are commands for psql.
    saveFile('postgres.sql', dump.replace(/^\\.*$/gm, ''));
  } finally {
    await postgres.remove();
  }
}

async function saveInterface() {
  const empty = join(scratch, 'empty');
  const server = await serve(root, { dataDir: empty, demo: true });
  const lines = await publicInterface(root, server, empty).finally(server.close);
  writeFileSync(join(RELEASED_FILES, 'interface.txt'), `${lines.join('\n')}\n`);
}

await saveSqliteStore();
await saveBackup();
await savePostgresStore();
await saveInterface();
for (const script of ['rg.js', 'sdk.js']) {
  saveFile(script, readFileSync(join(root, 'dist', script)));
}
rmSync(scratch, { recursive: true });
