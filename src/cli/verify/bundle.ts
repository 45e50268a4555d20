import { unzipSync } from 'fflate';
import { z } from 'zod';
import { BUNDLE_FILES, BUNDLE_FORMAT, signerOfBundle } from '../../documents/evidence/bundle.js';
import { isChainIntact } from '../../domain/audit.js';
import { sha256 } from '../../domain/hashing.js';
import { type ProvenAssertion, provesHash } from '../../domain/proof/assertion.js';
import { fingerprintOf } from '../../domain/proof/log-key.js';
import { OperatorError } from '../../operator-error.js';
import { describeSeal, requireSeal } from './pdf.js';
import type { Trust } from './trust.js';
import { NAMED_BY_ITSELF, NAMED_BY_TRUST, notValid } from './verdict.js';

const manifestFile = z.object({
  format: z.literal(BUNDLE_FORMAT),
  issuer: z.string(),
  issuedAt: z.string(),
  case: z.object({ id: z.string(), kind: z.string(), status: z.string() }),
  auditHead: z.object({ length: z.number(), hash: z.string() }),
  documents: z.array(z.object({ name: z.string(), sha256: z.string() })),
});

/** The lines to print for a sound bundle. Throws for any other. */
export function checkBundle(bundle: Buffer, trust: Trust | undefined): string[] {
  const publicKey = signerOfBundle(bundle);
  if (!publicKey)
    throw notValid('This is no evidence bundle, or it was changed or repacked after it was signed.');

  const fingerprint = fingerprintOf(publicKey);
  // A certificate would vouch for the PDFs only, and anybody can put real PDFs beside a false audit trail.
  if (trust && !trust.logKeys.includes(fingerprint))
    throw notValid(`It was signed with the key ${fingerprint}, which is not in the --trust file.`);

  return [
    'VALID. No byte has changed since this evidence bundle was signed.',
    ...checkContents(bundle, publicKey),
    `Trusted: the Ed25519 key ${fingerprint}, ${trust ? NAMED_BY_TRUST : NAMED_BY_ITSELF}.`,
  ];
}

function checkContents(bundle: Buffer, publicKey: string): string[] {
  try {
    // Pacta stores entries as they are. A compressed one is not its own, and could unpack to any size.
    const files = unzipSync(bundle, { filter: ({ compression }) => compression === 0 });
    const textOf = (name: string): string => Buffer.from(files[name] ?? []).toString();
    const manifest = manifestFile.parse(JSON.parse(textOf(BUNDLE_FILES.manifest)));

    if (!isChainIntact(JSON.parse(textOf(BUNDLE_FILES.audit)), manifest.auditHead))
      throw notValid('The audit chain is broken.');

    return [
      `  Case       ${manifest.case.kind} ${manifest.case.id}, ${manifest.case.status}`,
      `  Issued     ${manifest.issuedAt}, in the name of ${manifest.issuer}`,
      `  Audit      ${manifest.auditHead.length} events in an unbroken chain`,
      ...manifest.documents.flatMap(({ name }) => {
        const pdf = files[BUNDLE_FILES.documentOf(name)] ?? new Uint8Array();
        return checkDocument(name, pdf, JSON.parse(textOf(BUNDLE_FILES.proofOf(name))), publicKey);
      }),
    ];
  } catch (error) {
    throw error instanceof OperatorError
      ? error
      : notValid('The bundle is signed, but its contents are malformed.');
  }
}

function checkDocument(name: string, pdf: Uint8Array, proof: ProvenAssertion, publicKey: string): string[] {
  const seal = requireSeal(pdf, `${name}: `);
  if (!provesHash(proof, sha256(pdf), publicKey))
    throw notValid(`${name}: Its proof does not show it to be in the log.`);

  return [
    name,
    ...describeSeal(pdf, seal),
    `  In the log entry ${proof.index}, claimed ${proof.claim.timestamp}`,
  ];
}
