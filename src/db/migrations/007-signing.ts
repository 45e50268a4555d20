export const signing = `
  create table assertions (
    position integer primary key,
    document_hash text not null,
    case_id text not null references cases,
    file_name text not null,
    claim jsonb not null,
    -- Of the log as this assertion left it.
    checkpoint text not null
  );
  create index on assertions (document_hash);
  create index on assertions (case_id);
  create trigger append_only before update or delete or truncate on assertions
    for each statement execute function refuse_change();

  -- The hash of each full subtree, so that a proof reads a few rows however long the log is.
  create table log_subtrees (
    start integer not null,
    "end" integer not null,
    hash text not null,
    primary key (start, "end")
  );
  create trigger append_only before update or delete or truncate on log_subtrees
    for each statement execute function refuse_change();

  -- One row, written at start. Claims are issued deep inside a transaction, where no settings reach.
  create table claim_issuer (
    is_only boolean primary key default true check (is_only),
    domain text
  );

  create table mir_links (
    account_id text primary key references accounts,
    external_id text not null
  );

  create index envelopes_by_signer on cases using gin ((state -> 'signers') jsonb_path_ops)
    where kind = 'envelope';
`;
