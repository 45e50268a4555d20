import { page } from './page.js';

const JOBS = [
  {
    title: 'Sign a document',
    text: 'Send a contract for signing, and get a sealed PDF that proves who signed it.',
    path: '/create',
  },
  {
    title: 'Talk it through',
    text: 'Invite the other side to a mediation, and leave with terms that all approve.',
    path: '/mediations/new',
  },
  {
    title: 'Follow a deal',
    text: 'See what your agent won, and what it traded for that, clause by clause.',
    path: '/deals',
  },
  {
    title: 'Settle a dispute',
    text: 'Put the evidence before a neutral, and see every unit paid out.',
    path: '/disputes',
  },
];

export const homePage = page({
  method: 'GET',
  path: '/',
  audience: 'anybody',
  handle: async ({ account }) => ({
    title: 'Agree, sign, settle',
    body: (
      <>
        <section class="hero">
          <h1>{account ? `Welcome, ${account.name}` : 'Agree, sign, settle.'}</h1>
          <p class="lead">
            One place where people and their agents negotiate a contract, sign it, and settle a dispute about
            it.
          </p>
          {!account && (
            <a class="button" href="/sign-in">
              Sign in
            </a>
          )}
        </section>
        <div class="tiles">
          {JOBS.map(({ title, text, path }) => (
            <a class="card" href={path}>
              <h2>{title}</h2>
              <p class="muted">{text}</p>
            </a>
          ))}
        </div>
        <p class="afterword muted">
          Building an agent? See the <a href="/developers">API reference</a> and{' '}
          <a href="/llms.txt">llms.txt</a>.
        </p>
      </>
    ),
  }),
});
