import { differences, distinct, inEachCase } from './compare.js';

/** Every event has arrived under one id, signed. It may arrive again, with the same bytes. */
export function checkWebhooks({ cases, webhooks }) {
  const deliveries = distinct(webhooks);
  const bodies = new Map(deliveries.map(({ id, body }) => [id, body]));
  const events = deliveries.map(({ body }) => JSON.parse(body));

  const damaged = webhooks.flatMap(({ id, body, isSigned }) => [
    ...(isSigned ? [] : [`The signature of delivery ${id} does not verify.`]),
    ...(body === bodies.get(id) ? [] : [`Delivery ${id} came with two different bodies.`]),
  ]);

  const miscounted = inEachCase(cases, ({ told }) => {
    const arrived = events.filter(({ data }) => referenceIn(data) === told.reference);
    return differences(
      told.owner.isSubscribed ? told.webhooks : [],
      arrived.map(({ type }) => type),
    );
  });
  return [...damaged, ...miscounted];
}

/** Every mail has arrived under one Message-ID. It may arrive again. */
export function checkMails({ cases, mails }) {
  const letters = distinct(mails);

  return inEachCase(cases, function* ({ told }) {
    for (const expected of told.mails) {
      const { length } = letters.filter((mail) => isMail(mail, expected));
      if (length !== 1) yield `${expected.to} got "${expected.subject}" ${length} times, not once`;
    }
  });
}

export function isMail(mail, { to, subject }) {
  return mail.to === to && mail.subject.startsWith(subject);
}

function referenceIn(data) {
  return data.agentDealRoomId ?? data.session_id ?? data.job_id ?? data.escrow_id ?? data.id;
}
