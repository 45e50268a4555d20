export const billing = `
  create table entitlements (
    id text primary key,
    account_id text not null references accounts,
    kind text not null,
    item text not null,
    status text not null,
    license_type text not null,
    stripe_subscription_id text,
    stripe_reading bigint,
    expires_at timestamptz,
    created_at timestamptz not null,
    unique (stripe_subscription_id, kind, item)
  );
  create index on entitlements (account_id);

  create sequence stripe_readings;
`;
