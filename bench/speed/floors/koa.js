// The least that a server can do: no router, key, validation, limit or log, and prepared statements.
import { json } from 'node:stream/consumers';
import Koa from 'koa';
import pg from 'pg';

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL, max: 20 });
await pool.query(
  'create table notes (id bigint generated always as identity primary key, body jsonb not null)',
);

async function insertNote(body) {
  const client = await pool.connect();

  try {
    await client.query('begin');
    const text = 'insert into notes (body) values ($1) returning id';
    const { rows } = await client.query({ name: 'insert', text, values: [body] });
    await client.query('commit');
    return rows[0];
  } finally {
    client.release();
  }
}

async function selectNote(id) {
  const text = 'select id, body from notes where id = $1';
  const { rows } = await pool.query({ name: 'select', text, values: [id] });
  return rows[0];
}

const app = new Koa().use(async (context) => {
  if (context.method === 'POST') context.body = await insertNote(await json(context.req));
  else context.body = await selectNote(context.path.slice(1));
});

app.listen(process.env.PORT, '127.0.0.1', () => console.log('The floor is ready'));
process.on('SIGINT', () => process.exit());
