import { z } from 'zod';
import { readFile } from '../../db/cases/files.js';
import { readOwnCase } from '../../db/cases/read.js';
import { readFrozenTemplate } from '../../db/deals/frozen-templates.js';
import { contractDocument } from '../../documents/contract/contract-document.js';
import { DOCX_MEDIA_TYPE, writeDocx } from '../../documents/docx/write-docx.js';
import { SERVER } from '../../domain/audit.js';
import { CONTRACT_PDF, DEAL } from '../../domain/deal/deal.js';
import { contractTermsOf } from '../../domain/deal/terms.js';
import { Refused, refuse } from '../../domain/refusal.js';
import type { Instant } from '../../domain/time.js';
import { sealDeal } from '../../sealing/deal.js';
import { choice, idInPath, optional } from '../http/fields.js';
import { Download, route } from '../http/route.js';
import type { Services } from '../services.js';

export const CONTRACT_FORMATS = ['pdf', 'docx'] as const;
type ContractFormat = (typeof CONTRACT_FORMATS)[number];

export const MEDIA_TYPES: Record<ContractFormat, string> = {
  pdf: 'application/pdf',
  docx: DOCX_MEDIA_TYPE,
};

const pdf = route({
  name: 'downloadContract',
  summary: 'Download an agreed deal’s contract as a sealed PDF',
  method: 'GET',
  path: '/api/v1/agent/deals/:id/document',
  access: 'deals:read',
  params: idInPath,
  // The protocol's tool of this name has a format, though only the path chooses one.
  query: z.object({
    format: optional(choice(CONTRACT_FORMATS)).describe('For docx, add /docx to the URL’s path'),
  }),
  reply: MEDIA_TYPES.pdf,
  async handle(request, services) {
    if (request.query.format === 'docx') {
      throw new Refused(
        refuse('invalid', 'other_path', 'For format docx, add /docx to this path.', 'format'),
      );
    }
    return downloadContract(services, request, 'pdf');
  },
});

const docx = route({
  name: 'downloadContractDocx',
  summary: 'Download an agreed deal’s contract as a Word file',
  method: 'GET',
  path: '/api/v1/agent/deals/:id/document/docx',
  access: 'deals:read',
  params: idInPath,
  reply: MEDIA_TYPES.docx,
  handle: (request, services) => downloadContract(services, request, 'docx'),
});

export const contractRoutes = [pdf, docx];

export async function downloadContract(
  services: Services,
  { account, params, at }: { account: { id: string }; params: { id: string }; at: Instant },
  format: ContractFormat,
): Promise<Download> {
  const { db } = services;
  const deal = await readOwnCase(db, DEAL, params.id, account.id);
  if (deal.status !== 'AGREED') {
    throw new Refused(
      refuse('invalid', 'not_agreed', `Only an AGREED deal has a contract. This one is ${deal.status}.`),
    );
  }

  const fileName = `${deal.name.toLowerCase().replace(/[^a-z0-9]/g, '_')}_contract.${format}`;
  if (format === 'docx') {
    const document = contractDocument(await readFrozenTemplate(db, deal.templateHash), contractTermsOf(deal));
    return new Download(await writeDocx(document), fileName, 'attachment');
  }

  await sealDeal(services, deal.id, { actor: SERVER, at });
  return new Download(await readFile(db, deal.id, CONTRACT_PDF), fileName, 'attachment');
}
