import {
  AgentCard,
  type Artifact,
  type CancelTaskRequest,
  type GetTaskRequest,
  type ListTasksRequest,
  type ListTasksResponse,
  type Message,
  type SendMessageRequest,
  type StreamResponse,
  type SubscribeToTaskRequest,
  type Task,
} from '@a2a-js/sdk';
import {
  ExtendedAgentCardNotConfiguredError,
  PushNotificationNotSupportedError,
  TaskNotCancelableError,
  UnsupportedOperationError,
} from '@a2a-js/sdk/errors';
import type { A2ARequestHandler } from '@a2a-js/sdk/server';
import { HOUR } from '../../domain/time.js';
import type { Gateway } from '../agents/gateway.js';
import { agentCardOf } from './card.js';
import { a2aErrorOf } from './errors.js';
import { listTasks } from './list-tasks.js';
import { type Taken, takeMessage } from './take-message.js';
import { hasEnded, lookAt, refOf, type Sighting, type TaskRef, taskOf } from './tasks.js';
import { updatesBetween, watch } from './watch.js';

/** The other side may take days, so a blocking message is answered after this long with the task as it stands. */
const LONGEST_BLOCK_SECONDS = 25;
const LONGEST_STREAM_SECONDS = HOUR;

/** A2A's operations for one request. It stands in for the SDK's own handler, which keeps tasks in a store. */
export class TaskDesk implements A2ARequestHandler {
  readonly #gateway: Gateway;

  constructor(gateway: Gateway) {
    this.#gateway = gateway;
  }

  async getAgentCard(): Promise<AgentCard> {
    return AgentCard.fromJSON(agentCardOf(this.#gateway.services.settings.publicUrl));
  }

  sendMessage(request: SendMessageRequest): Promise<Message | Task> {
    return this.#explaining(async () => {
      const taken = await this.#take(request);
      if ('reply' in taken) return taken.reply;

      const seconds = request.configuration?.returnImmediately ? 0 : LONGEST_BLOCK_SECONDS;
      const sighting = await this.#whileWorking(taken.ref, seconds);
      const task = await taskOf(this.#gateway, sighting, request.configuration?.historyLength);
      return withArtifacts(task, taken.artifacts);
    });
  }

  async *sendMessageStream(request: SendMessageRequest): AsyncGenerator<StreamResponse, void> {
    const taken = await this.#explaining(() => this.#take(request));

    if ('reply' in taken) yield { payload: { $case: 'message', value: taken.reply } };
    else yield* this.#stream(taken.ref, taken.artifacts, ({ phase }) => phase === 'INPUT_REQUIRED');
  }

  async *resubscribe({ id }: SubscribeToTaskRequest): AsyncGenerator<StreamResponse, void> {
    const sighting = await this.#explaining(() => lookAt(this.#gateway, refOf(id)));
    if (hasEnded(sighting)) throw new UnsupportedOperationError('The task has ended. Read it with GetTask.');

    yield* this.#stream(sighting, [], () => false);
  }

  getTask({ id, historyLength }: GetTaskRequest): Promise<Task> {
    return this.#explaining(async () =>
      taskOf(this.#gateway, await lookAt(this.#gateway, refOf(id)), historyLength),
    );
  }

  listTasks(request: ListTasksRequest): Promise<ListTasksResponse> {
    return this.#explaining(() => listTasks(this.#gateway, request));
  }

  cancelTask({ id }: CancelTaskRequest): Promise<Task> {
    return this.#explaining(async () => {
      const before = await lookAt(this.#gateway, refOf(id));
      if (before.phase === 'CANCELED') return taskOf(this.#gateway, before);
      if (hasEnded(before)) throw new TaskNotCancelableError('The task has ended.');

      await this.#gateway.run(before.type.cancelRoute, { id: before.caseId });
      return taskOf(this.#gateway, await lookAt(this.#gateway, before));
    }, TaskNotCancelableError);
  }

  async getAuthenticatedExtendedAgentCard(): Promise<never> {
    throw new ExtendedAgentCardNotConfiguredError();
  }

  createTaskPushNotificationConfig = refusePush;
  getTaskPushNotificationConfig = refusePush;
  listTaskPushNotificationConfigs = refusePush;
  deleteTaskPushNotificationConfig = refusePush;

  #take({ message, configuration }: SendMessageRequest): Promise<Taken> {
    return configuration?.taskPushNotificationConfig ? refusePush() : takeMessage(this.#gateway, message);
  }

  async #whileWorking(ref: TaskRef, seconds: number): Promise<Sighting> {
    let last: Sighting | undefined;
    for await (last of watch(this.#gateway, ref, seconds)) if (last.phase !== 'WORKING') break;
    return last as Sighting;
  }

  async *#stream(
    ref: TaskRef,
    artifacts: Artifact[],
    stopsAt: (sighting: Sighting) => boolean,
  ): AsyncGenerator<StreamResponse, void> {
    let before: Task | undefined;

    try {
      for await (const sighting of watch(this.#gateway, ref, LONGEST_STREAM_SECONDS)) {
        const task = await taskOf(this.#gateway, sighting);
        if (before) yield* updatesBetween(before, task);
        else yield { payload: { $case: 'task', value: withArtifacts(task, artifacts) } };

        if (stopsAt(sighting)) return;
        before = task;
      }
    } catch (error) {
      throw a2aErrorOf(error, this.#gateway);
    }
  }

  /** The SDK would pass any error's own text on to the caller. */
  #explaining<Value>(work: () => Promise<Value>, Conflict?: typeof TaskNotCancelableError): Promise<Value> {
    return work().catch((error: unknown) => {
      throw a2aErrorOf(error, this.#gateway, Conflict);
    });
  }
}

function withArtifacts(task: Task, artifacts: Artifact[]): Task {
  return { ...task, artifacts: [...artifacts, ...task.artifacts] };
}

async function refusePush(): Promise<never> {
  throw new PushNotificationNotSupportedError(
    'Subscribe to the task, or make a webhook at /api/v1/webhooks.',
  );
}
