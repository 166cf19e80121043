import type { Migration } from './migration';

export const consoleTables: Migration = ({ key }) => [
  `create table users (
    name ${key} primary key,
    role text not null,
    password_hash text not null,
    created_at bigint not null,
    last_login_at bigint
  )`,

  `create table sessions (
    token_hash ${key} primary key,
    user_name ${key} not null,
    expires_at bigint not null
  )`,

  `create table audit_log (
    id ${key} primary key,
    project ${key} not null,
    at bigint not null,
    actor text not null,
    action text not null,
    target text not null,
    detail text not null,
    owner ${key}
  )`,
  `create index audit_by_project on audit_log (project, id)`,
  `create index audit_by_owner on audit_log (owner) where owner is not null`,

  `create table webhooks (
    project ${key} primary key,
    url text not null,
    secret_sealed text not null
  )`,

  `create table deliveries (
    id ${key} primary key,
    project ${key} not null,
    event_id ${key},
    body text not null,
    state text not null,
    attempts integer not null,
    due_at bigint,
    last_result text not null,
    created_at bigint not null
  )`,
  `create index deliveries_by_project on deliveries (project, id)`,
  `create index deliveries_due on deliveries (due_at) where due_at is not null`,
  `create index deliveries_by_event on deliveries (event_id) where event_id is not null`,
];
