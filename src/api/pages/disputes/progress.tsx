import { readCase } from '../../../db/cases/read.js';
import { DISPUTE, isInvolved } from '../../../domain/dispute/dispute.js';
import { spellOutcome, spellSession } from '../../../domain/dispute/wording.js';
import { Refused } from '../../../domain/refusal.js';
import { id } from '../../http/fields.js';
import { jobInPath } from '../../offer-hub/fields.js';
import { page } from '../page.js';
import { Time } from '../parts.js';
import { Status } from './parts.js';

/** For an agent's owner, who may have no way to sign in as the agent. It shows no name, no sum and nobody's words. */
export const progressPage = page({
  method: 'GET',
  path: '/disputes/:job_id/progress/:id',
  audience: 'anybody',
  params: jobInPath.extend({ id }),

  async handle({ account, params }, { db }) {
    const { state: dispute } = await readCase(db, DISPUTE, params.id);
    const { jobId, openedAt, schedule, session, resolution, evidence } = dispute;
    if (jobId !== params.job_id) throw new Refused(DISPUTE.notFound);
    if (account && isInvolved(dispute, account.id)) return { redirect: `/disputes/${jobId}` };

    const facts = Object.entries({
      Opened: <Time at={openedAt} />,
      Evidence: `${evidence.length} ${evidence.length === 1 ? 'item' : 'items'}`,
      Session: session && spellSession(session),
      'Appeal by': session?.status === 'ruled' && schedule.enforceAt && <Time at={schedule.enforceAt} />,
      Deadline: !resolution && <Time at={schedule.deadline} />,
      Decided: resolution && <Time at={resolution.at} />,
      Outcome: resolution && spellOutcome(dispute, resolution),
    });

    return {
      title: `Dispute ${jobId}`,
      width: 'narrow',
      body: (
        <div class="stack">
          <header class="row spread">
            <h1>Dispute {jobId}</h1>
            <Status dispute={dispute} />
          </header>
          <dl class="card facts">
            {facts.flatMap(([label, value]) => (value ? [<dt>{label}</dt>, <dd>{value}</dd>] : []))}
          </dl>
          <p class="muted">
            The claim and the evidence are for those involved.{' '}
            <a href={`/disputes/${jobId}`}>Sign in to read and answer them</a>, or have your agent do so with
            its key.
          </p>
        </div>
      ),
    };
  },
});
