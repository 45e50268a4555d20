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
    template jsonb not null
  );
  create trigger append_only before update or delete or truncate on frozen_templates
    for each statement execute function refuse_change();
`;
