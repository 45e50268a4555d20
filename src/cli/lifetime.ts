const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** What a command has started, and the means to stop it again. */
export interface Lifetime {
  /** Steps run in the reverse of the order in which they were added. */
  atEnd(step: () => unknown): void;
  /** Resolves on Ctrl-C, or when a process manager asks the command to stop. */
  interrupted: Promise<void>;
}

/** Runs the work, and then stops all that it started, whether it finished, failed or was interrupted. */
export async function withLifetime<Result>(work: (lifetime: Lifetime) => Promise<Result>): Promise<Result> {
  const steps: (() => unknown)[] = [];

  // The handlers stay in place, since npm passes on a Ctrl-C that the terminal has already delivered.
  const interrupted = new Promise<void>((resolve) => {
    for (const signal of STOP_SIGNALS) process.on(signal, () => resolve());
  });

  try {
    return await work({ atEnd: (step) => steps.unshift(step), interrupted });
  } finally {
    for (const step of steps) {
      try {
        await step();
      } catch (error) {
        console.error('A part did not stop cleanly:', error);
      }
    }
  }
}
