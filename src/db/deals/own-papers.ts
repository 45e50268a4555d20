import type { Template } from '../../domain/deal/template.js';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import type { Instant } from '../../domain/time.js';
import { type Database, inTransaction } from '../database.js';
import { freezeTemplate, readFrozenTemplate } from './frozen-templates.js';

export function insertOwnPaper(
  db: Database,
  accountId: string,
  paper: ContractTemplate,
  at: Instant,
): Promise<void> {
  const { wording: _wording, parameters: _parameters, ...template } = paper;
  const outline: Template = {
    ...template,
    clauses: paper.clauses.map((clause) => ({ ...clause, options: [] })),
  };

  return inTransaction(db, async (transaction) => {
    const templateHash = await freezeTemplate(transaction, paper);
    await transaction
      .insertInto('ownPapers')
      .values({
        contractType: paper.contractType,
        accountId,
        templateHash,
        outline: JSON.stringify(outline),
        createdAt: at,
      })
      .execute();
  });
}

/** Anybody's paper: its type is unguessable, and knowing it is the permission. */
export async function findOwnPaper(
  db: Database,
  contractType: string,
): Promise<ContractTemplate | undefined> {
  const paper = await db
    .selectFrom('ownPapers')
    .select('templateHash')
    .where('contractType', '=', contractType)
    .executeTakeFirst();
  return paper && readFrozenTemplate(db, paper.templateHash);
}

/** The account's papers without their options, the oldest first. */
export async function listOwnPapers(db: Database, accountId: string): Promise<Template[]> {
  const papers = await db
    .selectFrom('ownPapers')
    .select('outline')
    .where('accountId', '=', accountId)
    .orderBy('createdAt')
    .execute();
  return papers.map(({ outline }) => outline);
}
