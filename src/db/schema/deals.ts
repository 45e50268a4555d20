import type { Generated } from 'kysely';
import type { Attestation } from '../../domain/deal/contract.js';
import type { PlaybookTerms } from '../../domain/deal/playbook.js';
import type { Template } from '../../domain/deal/template.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import type { Instant } from '../../domain/time.js';
import type { Json } from './columns.js';

export interface DealTables {
  playbooks: {
    id: string;
    accountId: string;
    name: string;
    contractType: string;
    isDefault: boolean;
    terms: Json<PlaybookTerms>;
    createdAt: Generated<Instant>;
    updatedAt: Generated<Instant>;
  };

  /** Templates as they stood when a deal opened on them, by the hash of their content. */
  frozenTemplates: {
    hash: string;
    template: Json<ContractTemplate>;
  };

  ownPapers: {
    contractType: string;
    accountId: string;
    templateHash: string;
    /** The template without its options and text, so that a list need not load them. */
    outline: Json<Template>;
    createdAt: Instant;
  };

  /** By the hash of the text that was reviewed, so that no attestation outlives an edit. */
  attestations: Attestation & {
    templateHash: string;
    recordedBy: string;
    recordedAt: Instant;
  };
}
