export const deliveries = `
  create table webhook_endpoints (
    id text primary key,
    account_id text not null references accounts,
    dialect text not null,
    url text not null,
    events text[] not null,
    secret text not null,
    is_active boolean not null default true,
    created_at timestamptz not null default now(),
    deleted_at timestamptz
  );
  create index on webhook_endpoints (account_id) where deleted_at is null;

  create table webhook_deliveries (
    id text primary key,
    position bigint generated always as identity,
    endpoint_id text not null references webhook_endpoints,
    event text not null,
    body text not null,
    standing jsonb not null,
    due_at timestamptz,
    created_at timestamptz not null
  );
  create index on webhook_deliveries (endpoint_id, position);
  create index on webhook_deliveries (due_at) where due_at is not null;
  create index on webhook_deliveries (created_at) where standing ->> 'phase' = 'failed';

  create table webhook_tries (
    id bigint generated always as identity primary key,
    delivery_id text not null references webhook_deliveries,
    at timestamptz not null,
    status_code integer,
    error text,
    duration_ms integer not null
  );
  create index on webhook_tries (delivery_id);

  create table mails (
    id text primary key,
    letter jsonb not null,
    standing jsonb not null,
    due_at timestamptz,
    error text,
    created_at timestamptz not null
  );
  create index on mails (created_at);
  create index on mails (due_at) where due_at is not null;

  create view unfinished_work as
    select kind, id, standing, due_at from cases where due_at is not null
    union all select 'webhook', id, standing, due_at from webhook_deliveries where due_at is not null
    union all select 'mail', id, standing, due_at from mails where due_at is not null;
`;
