// The functions keep their plans, and one made while the outbox was empty would scan the whole of a later backlog.
export const outbox = `
  create table outbox (
    id bigint generated always as identity primary key,
    kind text not null,
    work_id text not null,
    signal text not null,
    standing jsonb not null,
    request_id text,
    origin text not null default '',
    is_bulk boolean not null default false,
    turn timestamptz not null default now(),
    available_at timestamptz not null default now(),
    created_at timestamptz not null default now()
  );
  create index on outbox (work_id, id);
  create index on outbox (is_bulk, turn, id);
  create index on outbox ((standing ->> 'accountId'), turn) where not is_bulk;

  -- Signals are sent as soon as can be, in the order of their turns. An account's turns lie a second apart,
  -- so its backlog stretches into the future, and another account's new signal goes before it.
  create function enter_outbox() returns trigger language plpgsql set enable_seqscan = off as $$
  begin
    if not new.is_bulk then
      new.turn := greatest(new.turn, interval '1 second' + (
        select turn from outbox where standing ->> 'accountId' = new.standing ->> 'accountId' and not is_bulk
        order by turn desc limit 1));
    end if;

    perform pg_notify('outbox_filled', new.origin);
    return new;
  end $$;
  create trigger enter before insert on outbox for each row execute function enter_outbox();

  -- Only a workflow's oldest row is offered, so that its history shows the events in the order they happened.
  create function exchange_signals(sent bigint[], most integer, most_of_account integer, lease_seconds integer)
  returns setof outbox language plpgsql set enable_seqscan = off set enable_sort = off set jit = off as $$
  begin
    -- Neither step need wait for the disk: one that a crash loses only has a signal sent again.
    perform set_config('synchronous_commit', 'off', true);
    delete from outbox where id = any(sent);

    return query with first_in_line as (
      select id, is_bulk, turn, standing ->> 'accountId' as account from outbox as candidate
      where available_at <= now() and not exists (
        select from outbox as earlier
        where earlier.work_id = candidate.work_id and earlier.id < candidate.id and not earlier.is_bulk)
      order by is_bulk, turn, id
      limit most
      for update skip locked
    ), placed as (
      select id, row_number() over (partition by account order by is_bulk, turn, id) as place from first_in_line
    )
    update outbox set available_at = now() + make_interval(secs => lease_seconds)
    where id = any(array(select id from placed where place <= most_of_account))
    returning *;
  end $$;
`;
