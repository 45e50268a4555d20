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
    expires_at timestamptz not null,
    number bigint not null
  );
  create index on rate_limit_hits (bucket, expires_at, number);

  create type rate_limit_request as (place integer, bucket text, requests integer, window_seconds integer);

  -- A sliding window: each request holds one of its bucket's places until the window has passed.
  -- The live hits are numbered without a gap, so the two at the ends say how many there are.
  create function take_rate_limit_places(asked rate_limit_request[]) returns table (place integer, allowance json)
  language plpgsql rows 10
  -- Its plan is kept, and one that was made for an empty table would read and sort all of a bucket's hits.
  set plan_cache_mode = force_generic_plan set enable_seqscan = off set enable_sort = off set jit = off as $$
  #variable_conflict use_column
  declare
    moment timestamptz;
  begin
    -- Each bucket stays locked until the commit. Taken in any other order, two calls could deadlock.
    perform pg_advisory_xact_lock(key)
    from (select hashtextextended(bucket, 0) as key from unnest(asked) order by key) as sorted;
    moment := clock_timestamp();

    return query with counted as (
      select place, bucket, requests, oldest.expires_at as reset_at,
        coalesce(newest.number - oldest.number + 1, 0) + row_number() over same_bucket as taken,
        coalesce(newest.number, 0) + row_number() over same_bucket as number,
        -- Never before an earlier hit's end, even if the clock has been set back.
        greatest(moment + make_interval(secs => window_seconds), newest.expires_at) as expires_at
      from unnest(asked) as request
      left join lateral (
        select expires_at, number from rate_limit_hits where bucket = request.bucket and expires_at > moment
        order by expires_at, number limit 1) as oldest on true
      left join lateral (
        select expires_at, number from rate_limit_hits where bucket = request.bucket and expires_at > moment
        order by expires_at desc, number desc limit 1) as newest on true
      window same_bucket as (partition by bucket order by place)
    ), hits as (
      insert into rate_limit_hits select bucket, expires_at, number from counted where taken <= requests
    )
    select place, json_build_object(
      'isAllowed', taken <= requests,
      'remaining', greatest(requests - taken, 0),
      'resetAt', to_char(coalesce(reset_at, expires_at) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from counted;
  end $$;

  create function free_rate_limit_place(wanted_bucket text) returns void language plpgsql as $$
  begin
    perform pg_advisory_xact_lock(hashtextextended(wanted_bucket, 0));

    delete from rate_limit_hits where ctid = (
      select ctid from rate_limit_hits where bucket = wanted_bucket order by expires_at desc, number desc limit 1);
  end $$;
`;
