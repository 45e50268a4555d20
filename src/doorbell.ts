/** Wakes one waiter. A ring that comes while nobody waits is kept, so none is lost between a read and a wait. */
export class Doorbell {
  #hasRung = false;
  #wake: (() => void) | undefined;

  readonly ring = (): void => {
    this.#hasRung = true;
    this.#wake?.();
  };

  /** Resolves to true on a ring, and to false when the time runs out or the signal aborts. */
  async wait(milliseconds: number, signal?: AbortSignal): Promise<boolean> {
    if (!this.#hasRung && !signal?.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          signal?.removeEventListener('abort', wake);
          resolve();
        };
        const timer = setTimeout(wake, milliseconds);
        signal?.addEventListener('abort', wake);
        this.#wake = wake;
      });
    }

    const hasRung = this.#hasRung;
    this.#hasRung = false;
    return hasRung;
  }
}
