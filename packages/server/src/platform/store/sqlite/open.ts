import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Store } from '../store';
import { kyselyOver } from './dialect';
import { sqliteJournalBackend } from './journal-backend';
import { SqliteThread } from './thread';

export async function openSqlite(file: string): Promise<Store> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const writer = new SqliteThread({ file, role: 'writer' });
  const reader = new SqliteThread({ file, role: 'reader' });
  const db = kyselyOver(writer, 'begin immediate');
  const backend = sqliteJournalBackend(writer);
  return {
    dialect: 'sqlite',
    db,
    lookup: db,
    bulk: db,
    reader: kyselyOver(reader, 'begin'),
    journalBackend: {
      ...backend,
      transact(locks, work) {
        // The reader checkpoints the log, so it must run once decisions are being written.
        reader.start();
        return backend.transact(locks, work);
      },
    },
    async close() {
      await reader.close();
      await writer.close();
    },
  };
}
