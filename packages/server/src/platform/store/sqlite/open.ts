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
  return {
    dialect: 'sqlite',
    db,
    lookup: db,
    bulk: db,
    reader: kyselyOver(reader, 'begin'),
    journalBackend: sqliteJournalBackend(writer, reader),
    async close() {
      await reader.close();
      await writer.close();
    },
  };
}
