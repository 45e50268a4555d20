export const deals = `
  create table playbooks (
    id text primary key,
    account_id text not null references accounts,
    name text not null,
    contract_type text not null,
    is_default boolean not null,
    terms jsonb not null,
    created_at timestamptz not null default now(),
    updated_at timestamptz not null default now(),
    unique (account_id, name)
  );

  create table frozen_templates (
    hash text primary key,
    -- Not jsonb, so that the text stays exactly as it was hashed.
    template json not null
  );
  create trigger append_only before update or delete or truncate on frozen_templates
    for each statement execute function refuse_change();

  create table own_papers (
    contract_type text primary key,
    account_id text not null references accounts,
    template_hash text not null references frozen_templates,
    outline jsonb not null,
    created_at timestamptz not null
  );
  create index on own_papers (account_id);

  create table attestations (
    template_hash text primary key references frozen_templates,
    name text not null,
    bar_number text not null,
    statement text not null,
    recorded_by text not null references accounts,
    recorded_at timestamptz not null
  );
`;
