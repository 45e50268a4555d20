export const mediations = `
  create table transcript_entries (
    case_id text not null references cases,
    sequence integer not null,
    at timestamptz not null,
    event text not null,
    data jsonb not null,
    primary key (case_id, sequence)
  );
  create trigger append_only before update or delete or truncate on transcript_entries
    for each statement execute function refuse_change();

  create table socket_cursors (
    case_id text not null references cases,
    role text not null,
    sequence integer not null,
    primary key (case_id, role)
  );

  -- Unlogged, since no socket outlives a crash of Postgres unnoticed: each one enters itself again.
  create unlogged table open_sockets (
    id text primary key,
    case_id text not null,
    role text not null,
    listener_pid integer not null
  );
  create index on open_sockets (case_id);

  create table model_calls (
    id bigint generated always as identity primary key,
    case_id text not null references cases,
    model text not null,
    purpose text not null,
    input_tokens integer,
    output_tokens integer,
    fault text,
    at timestamptz not null default now()
  );
  create index on model_calls (case_id);
  create index on model_calls (at);

  create table arbiters (
    slug text primary key,
    owner_id text references accounts,
    name text not null,
    description text not null,
    style text not null,
    default_mode text not null,
    default_binding_turns integer,
    max_parties integer not null,
    instructions text,
    model text,
    referee_email text,
    is_public boolean not null,
    session_count integer not null default 0,
    created_at timestamptz not null default now()
  );
  create index on arbiters (owner_id);

  insert into arbiters
    (slug, name, description, style, default_mode, default_binding_turns, max_parties, is_public, instructions)
  values
    ('fair-split', 'FairSplit', 'Divides shared expenses and chores.',
      'collaborative', 'resolution', 5, 6, true,
      'Find out what is shared, who uses it and who has paid or done what. Start from equal shares, and depart '
      || 'from them only for a reason that all could accept, such as use, time or means.'),
    ('scope-and-fee', 'Scope and Fee', 'Settles what a client and a freelancer owe each other.',
      'rational', 'resolution', 5, 2, true,
      'Establish what was promised, what was delivered and what changed on the way. Work that was accepted or '
      || 'used is paid for. Prefer a chance to put a fault right over a cut in the fee.'),
    ('founders-charter', 'Founders'' Charter', 'Helps co-founders agree on roles, shares and how they decide.',
      'rational', 'agreement', null, 6, true,
      'Cover roles, time, shares and vesting, how decisions are made, and what happens when somebody leaves. '
      || 'Ask about the uncomfortable cases while the founders still agree.'),
    ('house-rules', 'House Rules', 'Helps people who live or work together agree on how.',
      'relational', 'agreement', null, 6, true,
      'Ask what each person needs in order to feel at ease. Turn complaints into small, concrete habits, and '
      || 'agree on when the rules will be looked at again.');
`;
