import { randomUUID } from 'node:crypto';
import { EventEmitter, once } from 'node:events';

/** Starts the bare worker. `bareCase` makes a case of these steps, each a number of signals. */
export async function startBareTemporal(rig, temporal) {
  const { child } = await rig.program('../floors/worker.js', { temporal });
  const activities = new EventEmitter().setMaxListeners(0);
  child.on('message', ({ workflowId }) => activities.emit(workflowId));

  function bareCase(steps) {
    const workflowId = randomUUID();
    const { workflow } = temporal.client;
    const handle = workflow.getHandle(workflowId);
    let isStarted = false;

    function signal() {
      if (isStarted) return handle.signal('moved');

      isStarted = true;
      const start = { workflowId, taskQueue: 'floor', args: [steps] };
      return workflow.signalWithStart('bare', { ...start, signal: 'moved' });
    }

    async function sendSignals(count) {
      for (let sent = 0; sent < count; sent += 1) await signal();
    }

    return {
      /** Resolves once the activity that follows these signals has begun. */
      step: (signals) => Promise.all([once(activities, workflowId), sendSignals(signals)]),
      ended: () => handle.result(),
    };
  }

  return { bareCase, pid: child.pid };
}
