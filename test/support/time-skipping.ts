import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll } from '@jest/globals';
import { TestWorkflowEnvironment } from '@temporalio/testing';
import { DefaultLogger, makeTelemetryFilterString, Runtime, Worker } from '@temporalio/worker';
import { findTimeSkippingServer } from '../../src/cli/services/temporal-binary.js';
import { packageFile } from '../../src/package-files.js';
import { SEARCH_ATTRIBUTES } from '../../src/workflows/search-attributes.js';
import { TASK_QUEUES } from '../../src/workflows/task-queues.js';

const INDEXED_VALUE_TYPES = { KEYWORD: 2, DATETIME: 6 };

/** Temporal's time-skipping server, for a file's tests. Its clock jumps whenever a test awaits a result or `sleep`. */
export function useTimeSkipping() {
  let environment;

  beforeAll(async () => {
    const filter = makeTelemetryFilterString({ core: 'ERROR', other: 'ERROR' });
    Runtime.install({ logger: new DefaultLogger('ERROR'), telemetryOptions: { logging: { filter } } });

    const executable = { type: 'existing-path', path: await findTimeSkippingServer() };
    environment = await TestWorkflowEnvironment.createTimeSkipping({ server: { executable } });

    const types = Object.values(SEARCH_ATTRIBUTES).map(({ name, type }) => [name, INDEXED_VALUE_TYPES[type]]);
    await environment.connection.operatorService.addSearchAttributes({
      searchAttributes: Object.fromEntries(types),
    });
  });
  afterAll(() => environment?.teardown());

  return {
    now: async () => new Date(await environment.currentTimeMs()).toISOString(),
    sleep: (duration) => environment.sleep(duration),

    /** Starts the built workflow of that kind with these activities, and resolves to what `play` does with its handle. */
    async run(kind, standing, activities, play = (handle) => handle.result()) {
      const connection = environment.nativeConnection;
      const taskQueue = randomUUID();
      const workflowBundle = { codePath: packageFile('dist', 'workflow-bundle.js') };

      const workers = await Promise.all([
        Worker.create({ connection, taskQueue, activities, workflowBundle }),
        ...Object.values(TASK_QUEUES).map((queue) =>
          Worker.create({ connection, taskQueue: queue, activities }),
        ),
      ]);
      const running = workers.map((worker) => worker.run());

      try {
        return await play(
          await environment.client.workflow.start(kind, {
            workflowId: randomUUID(),
            taskQueue,
            args: [standing],
          }),
        );
      } finally {
        for (const worker of workers) worker.shutdown();
        await Promise.all(running);
      }
    },
  };
}
