import type { Migration } from './migration';

export const engineTables: Migration = ({ key, clustered }) => [
  `create table meta (name ${key} primary key, value text not null)`,
  `insert into meta (name, value) values ('revision', '')`,

  `create table projects (
    id ${key} primary key,
    sample integer not null,
    created_at bigint not null
  )`,

  `create table api_keys (
    id ${key} primary key,
    project ${key} not null,
    name text not null,
    key_hash ${key} not null unique,
    key_hint text not null,
    secret_sealed text not null,
    site_key ${key} not null unique,
    origins text not null,
    plan text,
    scopes text,
    limits text not null,
    created_at bigint not null,
    revoked_at bigint
  )`,

  `create table events (
    id ${key} primary key,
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
    label text,
    labelled_at bigint
  ) ${clustered}`,
  `create index events_by_time on events (project, at, id)`,
  `create index events_labelled on events (project, labelled_at) where label is not null`,

  `create table event_details (event_id ${key} primary key, detail text not null)`,

  `create table links (
    entity ${key} not null,
    stream ${key} not null,
    at bigint not null,
    event_id ${key} not null,
    primary key (entity, stream, at, event_id)
  ) ${clustered}`,

  `create table reviews (
    event_id ${key} primary key,
    project ${key} not null,
    state text not null,
    reviewer text,
    note text,
    decided_at bigint
  ) ${clustered}`,
  `create index reviews_by_state on reviews (project, state, event_id)`,

  `create table memos (
    key ${key} primary key,
    value text not null,
    owner ${key},
    expires_at bigint
  )`,
  `create index memos_by_owner on memos (owner) where owner is not null`,
  `create index memos_by_expiry on memos (expires_at) where expires_at is not null`,

  `create table counters (
    key ${key} primary key,
    count bigint not null,
    expires_at bigint not null
  ) ${clustered}`,
  `create index counters_by_expiry on counters (expires_at)`,

  `create table tallies (
    project ${key} not null,
    hour bigint not null,
    name ${key} not null,
    shard integer not null,
    count bigint not null,
    primary key (project, hour, name, shard)
  ) ${clustered}`,

  `create table list_entries (
    entity ${key} not null,
    list ${key} not null,
    project ${key} not null,
    type text not null,
    mask text not null,
    value_sealed text,
    range_size text,
    reason text not null,
    created_at bigint not null,
    expires_at bigint,
    primary key (entity, list)
  ) ${clustered}`,
  `create index list_entries_by_time on list_entries (project, created_at)`,
  `create index list_ranges on list_entries (project, range_size) where range_size is not null`,
  `create index list_expiry on list_entries (expires_at) where expires_at is not null`,

  `create table flows (
    project ${key} not null,
    id ${key} not null,
    version integer not null,
    body text not null,
    author text not null,
    note text not null,
    created_at bigint not null,
    primary key (project, id, version)
  )`,

  `create table models (
    project ${key} primary key,
    body text not null,
    trained_at bigint not null
  )`,
];
