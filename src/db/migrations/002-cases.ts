export const cases = `
  create function refuse_change() returns trigger language plpgsql as $$
  begin
    raise exception '% is append-only', tg_table_name;
  end $$;

  create table cases (
    id text primary key,
    kind text not null,
    status text not null,
    version integer not null,
    state jsonb not null,
    standing jsonb not null,
    due_at timestamptz,
    audit_length integer not null,
    audit_hash text not null,
    created_at timestamptz not null
  );
  create index on cases (due_at) where due_at is not null;
  create index on cases (created_at);

  -- An escrow can wait without a deadline. Every other open case has one.
  create index on cases (kind) where kind = 'escrow' and status <> 'Released';
  create view open_cases as
    select id, kind, standing ->> 'phase' as phase, due_at from cases
    where due_at is not null or (kind = 'escrow' and status <> 'Released');

  create table case_members (
    account_id text not null references accounts,
    case_id text not null references cases,
    kind text not null,
    position bigint generated always as identity,
    primary key (case_id, account_id)
  );
  create index on case_members (account_id, kind, position);

  create table case_tokens (
    hash text primary key,
    case_id text not null references cases,
    holder text not null
  );

  create table case_files (
    case_id text not null references cases,
    name text not null,
    bytes bytea not null,
    primary key (case_id, name)
  );

  create table audit_events (
    case_id text not null references cases,
    sequence integer not null,
    type text not null,
    at timestamptz not null,
    actor jsonb not null,
    data jsonb not null,
    previous_hash text not null,
    hash text not null,
    primary key (case_id, sequence)
  );
  create trigger append_only before update or delete or truncate on audit_events
    for each statement execute function refuse_change();

  -- A trigger sends the notification, so that no write can forget one and none costs a round trip.
  create function notify_case_changed() returns trigger language plpgsql as $$
  begin
    perform pg_notify('case_changed', new.id);
    return null;
  end $$;
  create trigger notify after update on cases
    for each row when (old.version <> new.version) execute function notify_case_changed();
`;
