import { ApplicationFailure } from '@temporalio/activity';
import { obeyWorkflow } from '../db/cases/change.js';
import { readCase } from '../db/cases/read.js';
import { findMirId } from '../db/signing/mir-links.js';
import { decideSettleReport } from '../domain/envelope/completion.js';
import { decideExpire } from '../domain/envelope/endings.js';
import { ENVELOPE, type EnvelopeStanding } from '../domain/envelope/envelope.js';
import { decideRemind } from '../domain/envelope/reminders.js';
import type { WorkflowCommand } from '../domain/standing.js';
import { sealEnvelope } from '../sealing/envelope.js';
import type { MirSettings } from '../settings/signing.js';
import type { ActivityParts, Commands } from './parts.js';
import { sealingActivity } from './sealing.js';

type Names =
  'remindSigners' | 'expireEnvelope' | 'sealDocument' | 'reportReputation' | 'dropReputationReport';

const MIR_TIMEOUT_MS = 10_000;

export function envelopeActivities(parts: ActivityParts): Commands<Names, EnvelopeStanding> {
  const { db, settings } = parts;

  const dropReputationReport = (command: WorkflowCommand): Promise<EnvelopeStanding> =>
    obeyWorkflow(db, ENVELOPE, command, (envelope) =>
      decideSettleReport(envelope, 'reputationReportDropped'),
    );

  return {
    remindSigners: (command) => obeyWorkflow(db, ENVELOPE, command, decideRemind),
    expireEnvelope: (command) => obeyWorkflow(db, ENVELOPE, command, decideExpire),
    dropReputationReport,
    sealDocument: sealingActivity(parts, ENVELOPE, sealEnvelope),

    async reportReputation(command) {
      const { state, version } = await readCase(db, ENVELOPE, command.id);
      const [accountId] = state.owedReports;
      if (version !== command.version || accountId === undefined) return ENVELOPE.standingOf(state, version);

      // The signer or the operator may have unlinked MIR since the seal.
      const { mir } = settings.signing;
      const externalId = await findMirId(db, accountId);
      if (!mir || !externalId) return dropReputationReport(command);

      await postSigningEvent(mir, externalId);
      return obeyWorkflow(db, ENVELOPE, command, (envelope) =>
        decideSettleReport(envelope, 'reputationReported'),
      );
    },
  };
}

async function postSigningEvent({ url, apiKey }: MirSettings, userExternalId: string): Promise<void> {
  const { ok, status, body } = await fetch(`${url}/events`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', 'x-api-key': apiKey },
    body: JSON.stringify({ userExternalId, eventType: 'transaction.completed', weight: 1 }),
    // A redirect would carry the key to another host.
    redirect: 'error',
    signal: AbortSignal.timeout(MIR_TIMEOUT_MS),
  });
  await body?.cancel();
  if (ok) return;

  const nonRetryable = status === 400 || status === 422;
  throw ApplicationFailure.create({ type: 'MirRefused', message: `MIR answered ${status}.`, nonRetryable });
}
