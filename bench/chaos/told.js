/** What a client was told about one case, and so what must be true of it in the end. The checker works from these. */
export class Told {
  /** The audit events of the writes that were acknowledged. */
  writes = [];
  /** Texts that were acknowledged, and how to read them back: `{ path, pick, expected }`. */
  texts = [];
  /** Timers that must fire: `{ event, notBefore, times }`. */
  deadlines = [];
  /** The events that the owner's endpoint must get, if it has one. */
  webhooks = [];
  /** `{ to, subject, hasDocument }`, where `subject` is how the subject begins. */
  mails = [];
  /** `{ holder, amount }` for each change to a balance. */
  payments = [];
  /** The status in which it must end. */
  status;
  /** If it ends in a sealed PDF: `{ event, path }`, and the `hash` of a copy that the client has fetched. */
  document;

  /** `reference` is what webhooks call the case. */
  constructor({ label, kind, id, owner, reference = id }) {
    Object.assign(this, { label, kind, id, owner, reference });
  }

  acknowledged(events, webhooks = []) {
    this.writes.push(...events);
    this.webhooks.push(...webhooks);
  }

  endsAs(status, webhooks = []) {
    this.status = status;
    this.webhooks.push(...webhooks);
  }

  mustFire(event, notBefore, times = 1) {
    this.deadlines.push({ event, notBefore: new Date(notBefore), times });
  }

  pays(holder, amount) {
    this.payments.push({ holder, amount });
  }
}
