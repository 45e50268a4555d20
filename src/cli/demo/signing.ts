import type { Stage } from './stage.js';

const ENVELOPES = '/api/v1/envelopes';

const ORDER = `<h1>Order for a customer portal</h1>
<p>The supplier builds the portal by the end of next month. The client pays <b>4,000 euros</b> on delivery.</p>`;

interface Envelope {
  id: string;
  status: string;
  documentHash: string | null;
}

export async function playSigning({ client, supplier, begin, tell, show }: Stage): Promise<void> {
  begin('A signing: an order goes to two signers');

  const signers = [client, supplier].map(({ name, email }, index) => ({
    id: `signer-${index + 1}`,
    name,
    email,
  }));
  const { id, status } = await client.post<Envelope>(ENVELOPES, {
    title: 'Order for a customer portal',
    content: ORDER,
    signers,
  });
  tell(`The envelope is ${status}, and each signer is mailed a link.`);

  for (const signer of signers) {
    const signature = { signerId: signer.id, signatureData: signer.name, consentVersion: '1.0' };
    const signed = await client.post<Envelope>(`${ENVELOPES}/${id}/sign`, signature);
    tell(`${signer.name} signs: ${signed.status}.`);
  }

  const { documentHash } = await client.await<Envelope>(
    `${ENVELOPES}/${id}`,
    (envelope) => envelope.documentHash !== null,
  );
  const { valid } = await client.post<{ valid: boolean }>(`${ENVELOPES}/${id}/verify`);
  tell(
    `The workflow seals the PDF. Content, signatures and audit trail ${valid ? 'verify' : 'do NOT verify'}.`,
  );

  show(
    {
      'Signed PDF': `${ENVELOPES}/${id}/pdf`,
      Certificate: `${ENVELOPES}/${id}/certificate`,
      Proof: `/verify/${documentHash}`,
    },
    `envelope/${id}`,
  );
}
