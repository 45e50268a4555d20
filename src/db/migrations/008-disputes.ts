export const disputes = `
  create table ledger_balances (
    holder text not null,
    token text not null,
    amount numeric(60, 0) not null,
    primary key (holder, token),
    constraint no_overdraft check (amount >= 0 or holder = 'outside')
  );

  create table ledger_entries (
    id bigint generated always as identity primary key,
    kind text not null,
    reference text not null constraint posted_once unique,
    token text not null,
    memo text not null,
    case_id text references cases,
    actor_id text,
    at timestamptz not null
  );

  create table ledger_lines (
    id bigint primary key,
    entry_id bigint not null references ledger_entries,
    holder text not null,
    amount numeric(60, 0) not null check (amount <> 0),
    purpose text not null,
    balance_after numeric(60, 0) not null
  );
  create sequence ledger_line_ids owned by ledger_lines.id;
  create index on ledger_lines (entry_id);
  create index on ledger_lines (holder, id);

  create trigger append_only before update or delete or truncate on ledger_entries
    for each statement execute function refuse_change();
  create trigger append_only before update or delete or truncate on ledger_lines
    for each statement execute function refuse_change();

  -- A line takes its id while it holds the balance's lock, so a statement's order is that of its balances.
  create function apply_ledger_line() returns trigger language plpgsql as $$
  declare
    entry_token text := (select token from ledger_entries where id = new.entry_id);
  begin
    insert into ledger_balances values (new.holder, entry_token, 0) on conflict do nothing;
    update ledger_balances set amount = amount + new.amount
      where holder = new.holder and token = entry_token
      returning amount into new.balance_after;
    new.id := nextval('ledger_line_ids');
    return new;
  end $$;
  create trigger apply before insert on ledger_lines for each row execute function apply_ledger_line();

  create function refuse_direct_change() returns trigger language plpgsql as $$
  begin
    raise exception 'A balance changes only by a line of the ledger';
  end $$;
  create trigger only_by_lines before insert or update or delete or truncate on ledger_balances
    for each statement when (pg_trigger_depth() = 0) execute function refuse_direct_change();

  create function refuse_unbalanced_entry() returns trigger language plpgsql as $$
  begin
    if (select sum(amount) from ledger_lines where entry_id = new.entry_id) <> 0 then
      raise exception 'Ledger entry % does not balance', new.entry_id using errcode = 'check_violation';
    end if;
    return null;
  end $$;
  create constraint trigger balanced after insert on ledger_lines deferrable initially deferred
    for each row execute function refuse_unbalanced_entry();

  create table dispute_desk (
    is_the_one boolean primary key default true check (is_the_one),
    config jsonb not null default '{}',
    is_initialized boolean not null default false,
    paused_at timestamptz,
    reports integer not null default 0
  );
  insert into dispute_desk default values;

  create table dispute_desk_events (
    id bigint generated always as identity primary key,
    event text not null,
    data jsonb not null,
    actor_id text,
    at timestamptz not null
  );
  create trigger append_only before update or delete or truncate on dispute_desk_events
    for each statement execute function refuse_change();

  create table dispute_jobs (
    job_id bigint primary key,
    dispute_id text not null unique references cases deferrable initially deferred
  );
  -- Far above the numbers that a marketplace gives its own jobs.
  create sequence dispute_job_ids start 1000000001 maxvalue 4294967295;
  create index on cases (kind, created_at) where kind in ('dispute', 'escrow');

  create index on cases ((state->'origin'->>'id')) where kind in ('dispute', 'escrow');
  create index on cases ((state->>'envelopeId')) where kind = 'deal';
  -- Every event goes to the admins' webhooks too.
  create index on accounts (id) where is_admin;

  create table dispute_openings (
    account_id text primary key references accounts,
    window_start timestamptz,
    count integer not null default 0,
    is_exempt boolean not null default false
  );

  create table neutrals (
    role text not null,
    account_id text not null references accounts,
    name text not null,
    categories text[] not null,
    is_active boolean not null,
    added_at timestamptz not null,
    primary key (account_id, role)
  );
`;
