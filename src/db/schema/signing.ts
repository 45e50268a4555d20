export type SigningTables = Record<never, never>;
