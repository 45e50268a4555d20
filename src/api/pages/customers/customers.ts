import { findAccount } from '../../../db/accounts.js';
import type { Account } from '../../../domain/accounts.js';
import type { ContractTemplate } from '../../../domain/deal/wording.js';
import { Refused, refuse } from '../../../domain/refusal.js';
import { premiumTemplates } from '../../dealroom/catalogue.js';
import type { Services } from '../../services.js';

export const CUSTOMERS = '/admin/customers';

export function pathOf(customer: Pick<Account, 'id'>): string {
  return `${CUSTOMERS}/${customer.id}`;
}

export async function readCustomer({ db }: Services, id: string): Promise<Account> {
  const customer = await findAccount(db, id);
  if (!customer) throw new Refused(refuse('not_found', 'customer_not_found', 'No customer has this id.'));
  return customer;
}

export function readPremiumTemplate(services: Services, contractType: string): ContractTemplate {
  const template = premiumTemplates(services).find((each) => each.contractType === contractType);
  if (template) return template;

  throw new Refused(
    refuse('invalid', 'unknown_template', 'contractType names no premium template.', 'contractType'),
  );
}
