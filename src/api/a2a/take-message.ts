import { Artifact, Message } from '@a2a-js/sdk';
import {
  ContentTypeNotSupportedError,
  RequestMalformedError,
  UnsupportedOperationError,
} from '@a2a-js/sdk/errors';
import { z } from 'zod';
import { sha256 } from '../../domain/hashing.js';
import { Refused } from '../../domain/refusal.js';
import type { Arguments } from '../agents/arguments.js';
import type { Gateway } from '../agents/gateway.js';
import { choice } from '../http/fields.js';
import { parseInput } from '../http/input.js';
import { dealTask } from './deal-task.js';
import { mediationTask } from './mediation-task.js';
import type { TaskKind } from './task-kind.js';
import { hasEnded, lookAt, refOf, type TaskRef } from './tasks.js';

interface Opening {
  route: string;
  /** Where the route opens or joins a case: the kind of its task, and the answer's field that holds its id. */
  task?: { type: TaskKind; idField: string; invites?: boolean };
}

/** What a message may ask for that names no task. */
const OPENINGS: Record<string, Opening> = {
  list_templates: { route: 'listTemplates' },
  get_template: { route: 'getTemplate' },
  preview_negotiation: { route: 'previewNegotiation' },
  create_playbook: { route: 'createPlaybook' },
  list_playbooks: { route: 'listPlaybooks' },
  initiate_negotiation: {
    route: 'initiateNegotiation',
    task: { type: dealTask, idField: 'agentDealRoomId', invites: true },
  },
  join_negotiation: { route: 'joinNegotiation', task: { type: dealTask, idField: 'agentDealRoomId' } },
  create_mediation: {
    route: 'createSession',
    task: { type: mediationTask, idField: 'session_id', invites: true },
  },
  join_mediation: { route: 'claimInvite', task: { type: mediationTask, idField: 'agreement_id' } },
};

const HELP = `Send a data part, or JSON as text, whose "action" is one of: ${Object.keys(OPENINGS).join(', ')}. The skills on the agent card have examples.`;

/** A plain reply, or the task that the message has opened or moved on. */
export type Taken = { reply: Message } | { ref: TaskRef; artifacts: Artifact[] };

export async function takeMessage(gateway: Gateway, message: Message | undefined): Promise<Taken> {
  if (!message?.messageId) throw new RequestMalformedError('message.messageId is required.');
  if (message.contextId && message.contextId !== gateway.account.id)
    throw new RequestMalformedError('message.contextId must be left out, or be the one that Pacta gave you.');

  // A message that is sent again is answered again, and does nothing twice.
  const key = `a2a-${sha256(message.messageId)}`;
  const content = contentOf(message);
  if (message.taskId) return continueTask(gateway, refOf(message.taskId), content, key);

  const reply = (part: object): Taken => ({
    reply: Message.fromJSON({
      messageId: key,
      contextId: gateway.account.id,
      role: 'ROLE_AGENT',
      parts: [part],
    }),
  });
  if (typeof content === 'string') return reply({ text: HELP });

  const { route, task } = OPENINGS[actionOf(content, OPENINGS)] as Opening;
  // The answer is the task, so a key that could not read it is refused before anything is stored.
  if (task) await gateway.admit(task.type.readRoute);

  const answer = (await gateway.run(route, content, key)) as Arguments;
  if (!task) return reply({ data: answer });

  const invitation = Artifact.fromJSON({
    artifactId: 'invitation',
    name: 'invitation',
    parts: [{ data: answer }],
  });
  return {
    ref: { type: task.type, caseId: String(answer[task.idField]) },
    artifacts: task.invites ? [invitation] : [],
  };
}

async function continueTask(
  gateway: Gateway,
  ref: TaskRef,
  content: Arguments | string,
  key: string,
): Promise<Taken> {
  const before = await lookAt(gateway, ref);
  const given = typeof content === 'string' ? (ref.type.readText?.(content) ?? { action: content }) : content;

  // The route runs even where the task has ended, since this may be a repeat of the message that ended it.
  try {
    const action = actionOf(given, ref.type.actions);
    await gateway.run(ref.type.actions[action] as string, { ...given, action, id: ref.caseId }, key);
    return { ref, artifacts: [] };
  } catch (error) {
    if (!hasEnded(before) || !(error instanceof Refused)) throw error;
    throw new UnsupportedOperationError('The task has ended, and takes no more messages.');
  }
}

function actionOf({ action }: Arguments, known: Record<string, unknown>): string {
  return parseInput(z.object({ action: choice(Object.keys(known)) }), { action }).action;
}

/** The first data part, or else the text. Many clients can send only text, so JSON with an action counts as data. */
function contentOf({ parts }: Message): Arguments | string {
  const contents = parts.flatMap(({ content }) => content ?? []);
  if (contents.some(({ $case }) => $case === 'raw' || $case === 'url'))
    throw new ContentTypeNotSupportedError('Pacta takes text and data parts, and no files.');

  const data = contents.find(({ $case }) => $case === 'data');
  if (data) return parseInput(z.looseObject({}), data.value);

  const text = contents.map(({ value }) => value).join('\n');
  try {
    return z.looseObject({ action: z.string() }).parse(JSON.parse(text.trim()));
  } catch {
    return text;
  }
}
