import type { Migration } from './migration';

const LANES = Array.from({ length: 32 }, (_, lane) => `(${lane}, 0, 0)`);

/**
 * The earlier events wait in the two `unconverted` tables. They are moved over in small
 * transactions before the store is used, by `decision/events/convert.ts`.
 */
export const historyTables: Migration = ({ key, clustered, rowId, bytes, partitioned }) => [
  `drop table links`,
  `drop index events_by_time`,
  `drop index events_labelled`,
  `alter table events rename to unconverted_events`,
  `alter table event_details rename to unconverted_details`,

  `create table events (
    seq ${rowId} primary key,
    id ${key} not null,
    project ${key} not null,
    at bigint not null,
    api text not null,
    scene text not null,
    stream ${key} not null,
    decision text not null,
    score integer not null,
    bot integer not null,
    amount double precision,
    entities text not null,
    rules text not null,
    flags integer not null default 0,
    place text,
    extra text,
    outcome text,
    account ${key},
    label text,
    labelled_at bigint,
    label_reason text
  ) ${partitioned}`,
  `create index events_by_id on events (id)`,
  `create index events_by_time on events (project, at)`,
  `create index events_labelled on events (project, labelled_at) where label is not null`,

  `create table event_details (seq ${rowId} primary key, detail ${bytes} not null) ${partitioned}`,

  `create table event_changes (
    seq ${rowId} primary key,
    event_seq bigint not null,
    old_state text not null,
    new_state text not null
  ) ${partitioned}`,
  `create index changes_by_event on event_changes (event_seq)`,

  `create table links (
    entity ${key} not null,
    lane smallint not null,
    seq bigint not null,
    primary key (entity, lane, seq)
  ) ${clustered} ${partitioned}`,

  `create table summaries (
    entity ${key} primary key,
    positions text not null,
    oldest bigint,
    body text not null
  )`,
  `create index summaries_by_age on summaries (oldest) where oldest is not null`,

  `create table lanes (lane integer primary key, head bigint not null, epoch bigint not null)`,
  `insert into lanes (lane, head, epoch) values ${LANES.join(', ')}`,

  ...(partitioned
    ? [`create table partitions (since bigint primary key, until bigint not null)`]
    : []),

  `insert into meta (name, value)
    select name, 'true' from (select 'former_keys' as name union select 'converting') as names
    where exists (select 1 from unconverted_events)`,
  // These two names are now scenes, and until now could only be order flows.
  `update flows set body = '{"kind":"order",' || substr(body, 2) where id in ('sms', 'password_reset')`,
  // An import once stored orders without creating their project.
  `insert into projects (id, sample, created_at)
    select project, 0, min(at) from unconverted_events
    where project <> '(anonymous)' and project not in (select id from projects)
    group by project`,
];
