/** How a stand-in for an outside service treats its callers: `well`, or it lets them `fail` or `hang`. */
export class Temper {
  #mode = 'well';
  #victims = 0;

  /** Resolves to the number of requests that suffered. */
  async misbehave(mode, meanwhile) {
    this.#mode = mode;
    this.#victims = 0;

    await meanwhile();
    this.#mode = 'well';
    return this.#victims;
  }

  /** What becomes of the request that has just come in. */
  fate() {
    if (this.#mode !== 'well') this.#victims += 1;
    return this.#mode;
  }
}
