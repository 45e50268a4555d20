export const outboxTurns = `
  -- Signals are sent as soon as can be, in the order of their turns. An account's turns lie a second apart,
  -- so its backlog stretches into the future, and another account's new signal goes before it.
  alter table outbox add column turn timestamptz not null default now();
  drop index outbox_is_bulk_id_idx;
  create index on outbox (is_bulk, turn, id);
  create index on outbox ((standing ->> 'accountId'), turn) where not is_bulk;

  -- The plan is kept, and one that was made while the outbox was empty would scan the whole of a later backlog.
  create function take_outbox_turn() returns trigger language plpgsql set enable_seqscan = off as $$
  begin
    new.turn := greatest(new.turn, interval '1 second' + (
      select turn from outbox where standing ->> 'accountId' = new.standing ->> 'accountId' and not is_bulk
      order by turn desc limit 1));
    return new;
  end $$;
  create trigger take_turn before insert on outbox
    for each row when (not new.is_bulk) execute function take_outbox_turn();

  -- For each row, so that a statement which adds none wakes no relay.
  create or replace trigger notify after insert on outbox
    for each row execute function notify_outbox_filled();
`;
