import { readCase } from '../db/cases/read.js';
import { outlastOutage } from '../db/faults.js';
import { changeSession } from '../db/mediations/change.js';
import { readConversation } from '../db/mediations/transcript.js';
import { WORKFLOW } from '../domain/audit.js';
import { type Decision, UNCHANGED } from '../domain/case.js';
import { decideEndVote } from '../domain/mediation/drafts.js';
import { decideExpire } from '../domain/mediation/lobby.js';
import {
  MEDIATION,
  type Mediation,
  type MediationStanding,
  type Step,
} from '../domain/mediation/mediation.js';
import { decideMediatorTurn } from '../domain/mediation/mediator-turn.js';
import { proceduralRuling } from '../domain/mediation/procedural/ruling.js';
import { proceduralTurn } from '../domain/mediation/procedural/turn.js';
import { decideEndReferral, decideRule } from '../domain/mediation/rulings.js';
import { decidePassFloor, decideRemind } from '../domain/mediation/speaking.js';
import type { Message } from '../domain/mediation/transcript.js';
import type { WorkflowCommand } from '../domain/standing.js';
import { type Instant, later } from '../domain/time.js';
import { sealMediation } from '../sealing/mediation.js';
import { mintToken } from '../tokens.js';
import { withHeartbeat } from './heartbeat.js';
import { consultModel } from './mediator/consult.js';
import { withDossier } from './mediator/dossier.js';
import { checkModels } from './mediator/providers.js';
import { modelRulings } from './mediator/ruling.js';
import { modelTurn } from './mediator/turn.js';
import type { ActivityParts, Commands } from './parts.js';
import { sealingActivity } from './sealing.js';

type MediationActivities = Commands<
  | 'expireSession'
  | 'mediateProcedurally'
  | 'mediateWithModel'
  | 'remindParty'
  | 'passFloor'
  | 'endVote'
  | 'ruleProcedurally'
  | 'ruleWithModel'
  | 'endReferral'
  | 'sealRecord',
  MediationStanding
>;

type Rule = (session: Mediation, at: Instant) => Decision<Mediation>;

export function mediationActivities(parts: ActivityParts): MediationActivities {
  const { db } = parts;
  checkModels(parts.settings.mediator);

  async function apply(
    command: WorkflowCommand,
    rule: (session: Mediation, at: Instant, version: number) => Decision<Mediation>,
  ): Promise<MediationStanding> {
    const at = timeOf(command);
    const after = await changeSession(db, command.id, { actor: WORKFLOW, at }, (session, version) =>
      rule(session, at, version),
    );
    return MEDIATION.standingOf(after.state, after.version);
  }

  const obey = (rule: Rule) => (command: WorkflowCommand) =>
    apply(command, (session, at, version) => (version === command.version ? rule(session, at) : UNCHANGED));

  /** Thinks outside any transaction, which may take a model minutes, and then applies the rule that came of it. */
  async function answer(
    command: WorkflowCommand,
    awaited: Step['awaits'],
    think: (session: Mediation, messages: Message[]) => Promise<Rule>,
  ): Promise<MediationStanding> {
    const before = await readCase(db, MEDIATION, command.id);
    if (before.state.step.awaits !== awaited) return MEDIATION.standingOf(before.state, before.version);

    return apply(command, await think(before.state, await readConversation(db, before.state)));
  }

  // The model has only three tries, and an outage of Postgres must not use them up.
  const answerPatiently: typeof answer = (...given) =>
    withHeartbeat(() => outlastOutage(() => answer(...given)));

  return {
    expireSession: obey(decideExpire),
    remindParty: obey(decideRemind),
    passFloor: obey(decidePassFloor),
    endVote: obey(decideEndVote),
    endReferral: obey(decideEndReferral),

    mediateProcedurally: (command) =>
      answer(command, 'mediator', async (session, messages) => {
        const turn = proceduralTurn(session, messages);
        return (current, at) => decideMediatorTurn(current, turn, at);
      }),

    mediateWithModel: (command) =>
      answerPatiently(command, 'mediator', async (session, messages) => {
        const briefed = await withDossier(db, session);
        const turn = await consultModel(parts, session, (model, stream) =>
          modelTurn(model, briefed, messages, stream),
        );
        return (current, at) => decideMediatorTurn(current, turn, at);
      }),

    ruleProcedurally: (command) =>
      answer(command, 'ruling', async (session, messages) => {
        const first = proceduralRuling(session, messages);
        return (current, at) => decideRule(current, { first, refereeToken: mintToken() }, at);
      }),

    ruleWithModel: (command) =>
      answerPatiently(command, 'ruling', async (session, messages) => {
        const briefed = await withDossier(db, session);
        const answers = await consultModel(parts, session, (model) => modelRulings(model, briefed, messages));
        return (current, at) => decideRule(current, { ...answers, refereeToken: mintToken() }, at);
      }),

    sealRecord: sealingActivity(parts, MEDIATION, sealMediation),
  };
}

/** A party's time on the floor must not begin to run while an order waits for a worker, or a model thinks. */
function timeOf({ at }: WorkflowCommand): Instant {
  return later(at, new Date().toISOString());
}
