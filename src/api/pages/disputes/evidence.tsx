import type { JSX } from 'preact';
import type { Config } from '../../../domain/dispute/config.js';
import type { Dispute, Evidence } from '../../../domain/dispute/dispute.js';
import { MOST_FILE_BYTES, roomForEvidence } from '../../../domain/dispute/evidence.js';
import { spellAmount } from '../../../domain/ledger/ledger.js';
import { Badge, Field, Time } from '../parts.js';

export function EvidenceList({ dispute }: { dispute: Dispute }): JSX.Element {
  if (dispute.evidence.length === 0) return <p class="empty">No evidence has been submitted.</p>;

  return (
    <ol class="evidence card">
      {dispute.evidence.map((item) => (
        <li>
          <p class="muted">
            {item.submitter ? <strong>{item.submitter.name}</strong> : <Badge>From Pacta’s records</Badge>} ·{' '}
            <Time at={item.at} />
          </p>
          <p class="written" dir="auto">
            {item.description}
          </p>
          <Attachment dispute={dispute} item={item} />
        </li>
      ))}
    </ol>
  );
}

export function EvidenceForm({
  dispute,
  partyId,
  config,
}: {
  dispute: Dispute;
  partyId: string;
  config: Config;
}): JSX.Element {
  const { jobId, terms, token } = dispute;
  const room = roomForEvidence(dispute, partyId, config.max_evidence_per_dispute);
  if (room === 0) return <p class="muted">The dispute has no room for more of your evidence.</p>;

  return (
    <form
      method="post"
      action={`/disputes/${jobId}/evidence`}
      enctype="multipart/form-data"
      class="card stack"
    >
      <Field
        label="Add evidence"
        hint="The other party and the neutrals can read it. It cannot be taken back."
      >
        <textarea name="description" rows={3} minLength={5} maxLength={1000} required />
      </Field>
      <Field label="File (optional)" hint={`Any kind, up to ${MOST_FILE_BYTES / 1024 / 1024} MB.`}>
        <input type="file" name="file" />
      </Field>
      <div class="row">
        <button type="submit">Submit evidence</button>
        <span class="muted">
          Room for {room} more.
          {terms.evidenceFee !== '0' &&
            ` Each costs ${spellAmount(terms.evidenceFee, token)} from your balance.`}
        </span>
      </div>
    </form>
  );
}

function Attachment({ dispute, item }: { dispute: Dispute; item: Evidence }): JSX.Element | null {
  if (item.attachmentHash === null) return null;

  const file = dispute.files.find(({ cid }) => cid === item.attachmentHash);
  return (
    <p>
      {file ? (
        <a href={`/disputes/${dispute.jobId}/files/${file.cid}`}>
          {file.name} ({Math.ceil(file.size / 1024).toLocaleString('en')} KB)
        </a>
      ) : (
        'Cites a file that Pacta does not hold, and so cannot verify.'
      )}
      <small class="muted">
        <code>{item.attachmentHash}</code>
      </small>
    </p>
  );
}
