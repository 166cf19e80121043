/** Tests the driver that this version of Node selects. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { connect } from './driver';

function open(file = ':memory:') {
  const db = connect(file);
  onTestFinished(() => db.close());
  return db;
}

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'riskgate-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return join(folder, 'test.db');
}

const failure = (code: string) => expect.objectContaining({ code: expect.stringContaining(code) });

it('stores and returns text, times, blobs and nulls', () => {
  const db = open();
  db.exec('create table t (text text, time bigint, bytes blob, absent text)');
  const values = ['杭州 🙂', 1_741_579_200_000, new Uint8Array([0, 255]), undefined];
  expect(db.prepare('insert into t values (?, ?, ?, ?)').run(values)).toBe(1);

  const select = db.prepare('select * from t where time > ?');
  expect(select.value([0])).toBe('杭州 🙂');
  expect(select.all([0])).toMatchObject([{ time: 1_741_579_200_000, absent: null }]);
  expect([...(select.get([0])!.bytes as Uint8Array)]).toEqual([0, 255]);
  expect([select.get([2e12]), select.value([2e12])]).toEqual([undefined, undefined]);
});

it.each([
  ['select 1', true],
  ['explain query plan select 1', true],
  ['with one as (select 1) select * from one', true],
  ['insert into t values (?) returning n', true],
  ["insert into t values ('returning')", false],
  ['with one as (select 1) insert into t select * from one', false],
  ['begin immediate', false],
  ['create index i on t (n)', false],
])('knows whether `%s` returns rows, without running it', (sql, expected) => {
  const db = open();
  db.exec('create table t (n)');
  expect(db.prepare(sql).returnsRows).toBe(expected);
  expect([db.inTransaction, db.prepare('select count(*) from t').value()]).toEqual([false, 0]);
});

it('notices a transaction that SQLite rolled back by itself', () => {
  const db = open();
  db.exec('create table t (n unique); insert into t values (1); begin');
  expect(db.inTransaction).toBe(true);
  const insert = db.prepare('insert or rollback into t values (1)');
  expect(() => insert.run()).toThrow(failure('SQLITE_CONSTRAINT'));
  expect(db.inTransaction).toBe(false);
});

it("reports a held lock and a foreign file with SQLite's codes", () => {
  const [file, foreign] = [newFile(), newFile()];
  const [holder, other] = [open(file), open(file)];
  holder.exec('begin immediate');
  other.exec('pragma busy_timeout = 0');
  expect(() => other.exec('begin immediate')).toThrow(failure('SQLITE_BUSY'));

  writeFileSync(foreign, 'not a database'.repeat(100));
  expect(() => open(foreign).prepare('select * from t')).toThrow(failure('SQLITE_NOTADB'));
});
