// A Temporal worker with the SDK's defaults, whose one activity tells the benchmark that it has begun.
import { fileURLToPath } from 'node:url';
import { activityInfo } from '@temporalio/activity';
import { NativeConnection, Worker } from '@temporalio/worker';

const worker = await Worker.create({
  connection: await NativeConnection.connect({ address: process.env.TEMPORAL_ADDRESS }),
  taskQueue: 'floor',
  workflowsPath: fileURLToPath(new URL('workflow.js', import.meta.url)),
  activities: {
    async report() {
      process.send({ workflowId: activityInfo().workflowExecution.workflowId });
    },
  },
});

console.log('The floor is ready');
await worker.run();
process.exit();
