// Ids are text throughout, so that a lookup by something that is no id finds nothing instead of failing.
export const accounts = `
  create table migrations (
    name text primary key,
    applied_at timestamptz not null default now()
  );

  create table accounts (
    id text primary key,
    name text not null,
    handle text unique,
    email text unique,
    is_admin boolean not null default false,
    tier text,
    is_guest boolean not null default false,
    created_at timestamptz not null default now(),
    erased_at timestamptz
  );

  create table api_keys (
    id text primary key,
    account_id text not null references accounts,
    kind text not null,
    name text not null,
    hash text not null unique,
    prefix text not null,
    scopes text[],
    created_at timestamptz not null default now(),
    revoked_at timestamptz
  );
  create index on api_keys (account_id);

  create table browser_tokens (
    hash text primary key,
    purpose text not null,
    account_id text not null references accounts,
    expires_at timestamptz not null
  );

  create table idempotent_requests (
    account_id text not null,
    key text not null,
    fingerprint text not null,
    answer text,
    created_at timestamptz not null default now(),
    primary key (account_id, key)
  );
  create index on idempotent_requests (created_at);

  create table server_secrets (
    name text primary key,
    value text not null
  );

  -- The key of the stored secrets, for as long as the operator has given none. At most one row.
  create table unguarded_key (
    is_only_row boolean primary key default true check (is_only_row),
    key text not null
  );

  -- Unlogged, so that counting a read costs no flush to disk. A crash of Postgres forgets the counts.
  create unlogged table rate_limit_hits (
    bucket text not null,
    expires_at timestamptz not null
  );
  create index on rate_limit_hits (bucket, expires_at);

  -- A sliding window: each request holds one of the bucket's places until the window has passed.
  create function take_rate_limit_place(wanted_bucket text, places integer, window_seconds integer,
    out is_allowed boolean, out remaining integer, out reset_at timestamptz)
  language plpgsql as $$
  declare
    moment timestamptz;
    taken integer;
  begin
    perform pg_advisory_xact_lock(hashtextextended(wanted_bucket, 0));
    moment := clock_timestamp();

    select count(*), min(expires_at) into taken, reset_at
    from rate_limit_hits where bucket = wanted_bucket and expires_at > moment;

    is_allowed := taken < places;
    remaining := greatest(places - taken - 1, 0);
    reset_at := coalesce(reset_at, moment + make_interval(secs => window_seconds));
    if is_allowed then
      insert into rate_limit_hits values (wanted_bucket, moment + make_interval(secs => window_seconds));
    end if;
  end $$;
`;
