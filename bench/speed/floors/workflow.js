import { condition, proxyActivities, setDefaultSignalHandler } from '@temporalio/workflow';

const { report } = proxyActivities({ startToCloseTimeout: '10 seconds' });

/** For each step, waits for that many more signals and runs one activity. It has no timer and no search attribute. */
export async function bare(steps) {
  let unanswered = 0;
  setDefaultSignalHandler(() => {
    unanswered += 1;
  });

  for (const signals of steps) {
    await condition(() => unanswered >= signals);
    unanswered -= signals;
    await report();
  }
}
