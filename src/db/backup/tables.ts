/** What a backup holds is read from Postgres's catalogue, so that no new table or column can be forgotten. */
import { sql } from 'kysely';
import type { Database } from '../database.js';

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

interface LinkedTable extends Table {
  parents: string[];
}

/** Each table comes after those that it refers to. Unlogged ones hold nothing that outlives a restart. */
export async function listTables(db: Database): Promise<Table[]> {
  const { rows } = await sql<LinkedTable>`
    select relname as name,
      (select json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) order by attnum)
        from pg_attribute where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = ''
      ) as columns,
      array(select parent.relname::text from pg_constraint join pg_class as parent on parent.oid = confrelid
        where conrelid = pg_class.oid and confrelid <> conrelid and not condeferrable
      ) as parents
    from pg_class
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p'
      and relname <> 'migrations'
      and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
    order by relname
  `.execute(db);

  const ordered = new Set<Table>();
  const visit = (table: LinkedTable): void => {
    for (const parent of rows) if (table.parents.includes(parent.name)) visit(parent);
    ordered.add(table);
  };
  for (const table of rows) visit(table);
  return [...ordered];
}
