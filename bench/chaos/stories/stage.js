import { sha256 } from '../../../dist/domain/hashing.js';
import { Client, Refusal } from '../client.js';
import { Told } from '../told.js';
import { pause } from '../waiting.js';

/** All that one story plays with: a client, its two parties, its own dice, and the record of what it is told. */
export class Stage {
  #run;
  #record;

  constructor(run, { label, urls, cast, random, record }) {
    this.#run = run;
    this.#record = record;

    this.label = label;
    this.cast = cast;
    this.random = random;
    this.client = new Client(run, urls, label, random);
    this.owner = random.pick(cast.owners);
    this.partner = random.pick(cast.partners);
  }

  /** Begins the record of a case whose opening has been acknowledged. */
  opened(kind, id, reference) {
    const told = new Told({ label: this.label, kind, id, owner: this.owner, reference });
    this.#record.push(told);
    return told;
  }

  addressOf(role) {
    return `${role}@${this.label}.example`;
  }

  /** People take their time, which leaves cases half done for a fault to find. */
  dawdle() {
    return pause(this.#run, this.random.fraction() * 2);
  }

  /** Waits until about the deadline: a little before it, or a little after. */
  cutItFine(deadline) {
    return pause(this.#run, (Date.parse(deadline) - Date.now()) / 1000 + this.random.fraction() - 0.6);
  }

  /** Opens a case that expires soon. If an outage outlasts that time, it is refused, and asks for a later one. */
  async withExpiry(open) {
    for (let seconds = this.random.between(4, 12); ; seconds *= 2) {
      const expiresAt = new Date(Date.now() + seconds * 1000).toISOString();

      try {
        return { expiresAt, opened: await open(expiresAt) };
      } catch (error) {
        if (!(error instanceof Refusal && error.message.includes('must lie in the future'))) throw error;
      }
    }
  }

  /** Some clients fetch the PDF at once, so that an API process and a worker race to seal it. */
  async expectDocument(told, event, path, { isReady }) {
    told.document = { event, path };

    if (isReady && this.random.fraction() < 0.3)
      told.document.hash = sha256(await this.client.get(this.owner, path));
  }
}
