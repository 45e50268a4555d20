import { ApplicationFailure, Context } from '@temporalio/activity';
import { insertModelCall } from '../../db/mediations/model-calls.js';
import { publishLive } from '../../db/mediations/sockets.js';
import type { Mediation } from '../../domain/mediation/mediation.js';
import type { ActivityParts } from '../parts.js';
import { ModelFault } from './faults.js';
import { type Model, openModel } from './model.js';

const LONGEST_RETRY_AFTER_SECONDS = 30;

// A notification holds under 8,000 bytes, and JSON spells a character in at most six.
const PIECE = /.{1,1000}/gsu;

/** Gets all that the parties may see of the mediator's answer so far. */
export type Stream = (visible: string) => Promise<void>;

/** One attempt of an activity at the session's model: counts its tokens, streams its words, and reports its faults. */
export async function consultModel<Answer>(
  { db, settings }: ActivityParts,
  session: Mediation,
  work: (model: Model, stream: Stream) => Promise<Answer>,
): Promise<Answer> {
  const { info, cancellationSignal: signal } = Context.current();
  const name = session.model ?? '';
  const model = openModel(settings.mediator, name, {
    signal,
    record: (call) => insertModelCall(db, { ...call, caseId: session.id, model: name }),
  });

  let sent = '';
  const stream: Stream = async (visible) => {
    if (!visible.startsWith(sent)) return;

    for (const content of visible.slice(sent.length).match(PIECE) ?? []) {
      await publishLive(db, session.id, {
        type: 'chunk',
        turn: session.mediatorTurns,
        attempt: info.attempt,
        offset: sent.length,
        content,
      });
      sent += content;
    }
  };

  try {
    return await work(model, stream);
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;

    const { kind, message, retryAfterSeconds } = error;
    throw ApplicationFailure.create({
      type: kind,
      message,
      nonRetryable: kind === 'denied' || kind === 'too_long',
      nextRetryDelay: retryAfterSeconds && Math.min(retryAfterSeconds, LONGEST_RETRY_AFTER_SECONDS) * 1000,
    });
  }
}
