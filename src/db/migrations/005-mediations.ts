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
`;
