import type { JSX } from 'preact';
import { z } from 'zod';
import { readDesk } from '../../../db/disputes/desk.js';
import { listNeutralRecords, type NeutralRecord } from '../../../db/disputes/neutrals.js';
import { listContractCases } from '../../../db/disputes/read.js';
import { readTotals } from '../../../db/ledger/read.js';
import type { Config } from '../../../domain/dispute/config.js';
import { type Desk, REPORTS_THAT_PAUSE } from '../../../domain/dispute/desk.js';
import type { Dispute } from '../../../domain/dispute/dispute.js';
import { ROLES } from '../../../domain/dispute/people.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { flag, optional, paging } from '../../http/fields.js';
import { page } from '../page.js';
import { Badge, Field, Notice, Time } from '../parts.js';
import { DisputeList, PAGE_SIZE, Pager, Section, STYLES, Table } from './parts.js';

const SETTINGS: [name: keyof Config, label: string, hint: string][] = [
  ['default_timeout', 'Time to decide', 'Seconds from the opening to the even split.'],
  ['min_timeout', 'Shortest timeout', 'Seconds, for disputes and escrows alike.'],
  ['mediation_timeout_hours', 'Longest mediation', 'Hours. It never gets more than half of the time.'],
  ['panel_threshold', 'Panel of three above', 'An amount. Leave it empty for no panels.'],
  ['mediation_fee_bps', 'Mediation fee', 'Basis points: 100 is 1%.'],
  ['arbitration_fee_bps', 'Arbitration fee', 'Basis points, on top of the mediation fee.'],
  ['escrow_fee_bps', 'Release fee', 'Basis points of what a client releases.'],
  ['timeout_penalty_bps', 'Timeout penalty', 'Basis points of a dispute that times out.'],
  ['evidence_fee', 'Evidence fee', 'An amount for each item.'],
  ['fee_manager', 'Fees go to', 'An account’s address, or “platform”.'],
  ['max_evidence_per_dispute', 'Items of evidence', 'For each dispute, 1 to 50.'],
  ['rate_limit_calls', 'Openings', 'For each account, in one window.'],
  ['rate_limit_window_hours', 'Window for openings', 'Hours from the first.'],
];

export const adminPage = page({
  method: 'GET',
  path: '/admin/disputes',
  audience: 'admin',
  query: z.object({ offset: paging(PAGE_SIZE).offset, saved: optional(flag) }),
  async handle({ query: { offset, saved } }, { db }) {
    const desk = await readDesk(db);
    const totals = await readTotals(db);
    const statuses = ['Open', 'UnderMediation', 'UnderArbitration'];
    const undecided = await listContractCases<Dispute>(db, 'dispute', {
      selection: 'all',
      statuses,
      limit: PAGE_SIZE,
      offset,
    });

    return {
      title: 'Disputes',
      styles: STYLES,
      body: (
        <div class="sections">
          <h1>Disputes and escrows</h1>
          {saved && <Notice tone="good">The settings are saved.</Notice>}
          <Pause desk={desk} />
          <Section title="Undecided">
            <DisputeList disputes={undecided.cases} empty="No dispute is undecided." />
            <Pager offset={offset} total={undecided.total} />
          </Section>
          <Neutrals records={await listNeutralRecords(db)} />
          {totals.length > 0 && (
            <Section title="The books">
              <Table label="The books" columns={['Paid in', 'In escrows', 'In accounts and fees']}>
                {totals.map(({ token, paidIn, inEscrows, inAccounts }) => (
                  <tr>
                    {[paidIn, inEscrows, inAccounts].map((amount) => (
                      <td>{spellAmount(amount, token)}</td>
                    ))}
                  </tr>
                ))}
              </Table>
            </Section>
          )}
          <Settings config={desk.config} />
        </div>
      ),
    };
  },
});

function Pause({ desk: { pausedAt, reports } }: { desk: Desk }): JSX.Element {
  return (
    <form method="post" action={`/admin/disputes/${pausedAt ? 'unpause' : 'pause'}`} class="card stack">
      <p class="row">
        <Badge tone={pausedAt ? 'bad' : 'good'}>{pausedAt ? 'Paused' : 'Running'}</Badge>
        {pausedAt && <Time at={pausedAt} />}
      </p>
      <p class="muted">
        A pause stops every change to disputes and escrows. Afterwards each deadline moves on by its length.
        The circuit breaker pauses at {REPORTS_THAT_PAUSE} reports of suspicious activity, and has counted{' '}
        {reports}.
      </p>
      <div class="row">
        <button type="submit" class={pausedAt ? undefined : 'danger'}>
          {pausedAt ? 'End the pause' : 'Pause'}
        </button>
        {reports > 0 && (
          <button type="submit" class="quiet" formaction="/admin/disputes/reset">
            Clear the count
          </button>
        )}
      </div>
    </form>
  );
}

function Neutrals({ records }: { records: NeutralRecord[] }): JSX.Element {
  const active = records.filter(({ isActive }) => isActive);

  return (
    <Section title="Neutrals">
      {active.length === 0 ? (
        <Notice tone="waiting">
          Nobody is registered, so every dispute runs to its deadline and is split.
        </Notice>
      ) : (
        <Table
          label="Neutrals"
          columns={['Name', 'Open', 'Decided', 'Missed', 'Client / freelancer / split', 'Action']}
        >
          {active.map((record) => (
            <tr>
              <td>
                {record.name}
                <small class="muted">{[record.role, ...record.categories].join(' · ')}</small>
              </td>
              <td>{record.open}</td>
              <td>{record.decided}</td>
              <td>{record.missed}</td>
              <td>{[record.forClient, record.forFreelancer, record.split].join(' / ')}</td>
              <td>
                <form method="post" action="/admin/disputes/neutrals/remove">
                  <input type="hidden" name="role" value={record.role} />
                  <input type="hidden" name="address" value={record.accountId} />
                  <button
                    type="submit"
                    class="danger small"
                    aria-label={`Remove ${record.name} as ${record.role}`}
                  >
                    Remove
                  </button>
                </form>
              </td>
            </tr>
          ))}
        </Table>
      )}
      <form method="post" action="/admin/disputes/neutrals" class="card stack">
        <div class="tiles">
          <Field label="Account" hint="Its address, or an e-mail address to sign in with.">
            <input name="address" required />
          </Field>
          <Field label="Role" hint="A moderator assigns mediators.">
            <select name="role">
              {ROLES.map((role) => (
                <option>{role}</option>
              ))}
            </select>
          </Field>
          <Field label="Name (optional)" hint="As the parties see it.">
            <input name="name" />
          </Field>
          <Field label="Categories (optional)" hint="With commas between them.">
            <input name="categories" />
          </Field>
        </div>
        <p>
          <button type="submit">Register</button>
        </p>
      </form>
    </Section>
  );
}

function Settings({ config }: { config: Config }): JSX.Element {
  return (
    <Section title="Settings">
      <form method="post" action="/admin/disputes/settings" class="card stack">
        <p class="muted">Disputes and escrows that already exist keep their fees and deadlines.</p>
        <div class="tiles">
          {SETTINGS.map(([name, label, hint]) => (
            <Field label={label} hint={hint}>
              <input name={name} value={config[name] ?? ''} required={name !== 'panel_threshold'} />
            </Field>
          ))}
        </div>
        <p>
          <button type="submit">Save the settings</button>
        </p>
      </form>
    </Section>
  );
}
