import { verifySeal } from '../../../dist/documents/seal/verify-seal.js';
import { sha256 } from '../../../dist/domain/hashing.js';
import { inEachCase } from './compare.js';
import { isMail } from './deliveries.js';

/** Each document was sealed once, its seal holds, and everybody who has a copy has the same bytes. */
export function checkSeals({ cases, mails }) {
  return inEachCase(cases, function* ({ told, events, pdf, logged }) {
    if (!told.document) {
      if (logged.length > 0) yield 'it has a sealed document, and should have none';
      return;
    }

    const sealings = events.filter(({ type }) => type === told.document.event);
    if (sealings.length !== 1) yield `it was sealed ${sealings.length} times, not once`;

    if (!pdf) {
      yield 'its document cannot be downloaded';
      return;
    }
    if (!verifySeal(pdf).valid) yield 'its seal does not verify';

    const hash = sha256(pdf);
    const entries = logged.filter(({ documentHash }) => documentHash === hash);
    if (entries.length !== 1) yield `the public log has its document ${entries.length} times, not once`;

    const mailed = told.mails
      .filter(({ hasDocument }) => hasDocument)
      .flatMap((expected) => mails.filter((mail) => isMail(mail, expected)));
    const copies = [
      told.document.hash ?? hash,
      ...sealings.map(({ data }) => data.sha256),
      ...mailed.map(({ attachmentHash }) => attachmentHash),
    ];
    if (copies.some((copy) => copy !== hash)) yield 'there are different copies of its document';
  });
}
