/** How a stand-in for an outside service treats its callers: `well`, or it lets them `fail` or `hang`. */
export class Temper {
  #mode = 'well';

  /** The requests that have suffered since the last turn. */
  victims = 0;

  turn(mode) {
    this.#mode = mode;
    this.victims = 0;
  }

  /** What becomes of the request that has just come in. */
  fate() {
    if (this.#mode !== 'well') this.victims += 1;
    return this.#mode;
  }
}
