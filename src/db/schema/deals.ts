import type { Generated } from 'kysely';
import type { PlaybookTerms } from '../../domain/deal/playbook.js';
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
}
