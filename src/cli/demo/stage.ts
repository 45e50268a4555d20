import { insertAccount, updateAccount } from '../../db/accounts.js';
import { issueBrowserToken } from '../../db/browser-tokens.js';
import type { Database } from '../../db/database.js';
import { issueKey, revokeKey } from '../../db/keys.js';
import { Player } from './player.js';

/** The accounts that play the stories, and the means to tell the reader what happens. */
export interface Stage {
  client: Player;
  supplier: Player;
  /** A further account. An admin is one only until the stage is struck. */
  cast(name: string, email: string, options?: { isAdmin: boolean }): Promise<Player>;
  begin(title: string): void;
  tell(line: string): void;
  /** Prints links: those to paths on the server, and one to each workflow in the Temporal UI. */
  show(paths: Record<string, string>, ...workflowIds: string[]): void;
  signInLink(): Promise<string>;
  /** Leaves no key and no admin behind. */
  strike(): Promise<void>;
}

export async function setStage(db: Database, url: string, temporalUiUrl: string | undefined): Promise<Stage> {
  const issued: { accountId: string; keyId: string }[] = [];

  async function cast(name: string, email: string, options = { isAdmin: false }): Promise<Player> {
    const { id: accountId } = await insertAccount(db, name);
    await updateAccount(db, accountId, options);

    const { id: keyId, key } = await issueKey(db, { accountId, kind: 'pct', name: 'Demo', scopes: null });
    issued.push({ accountId, keyId });
    return new Player(accountId, name, email, url, key);
  }

  // Addresses under .example reach nobody, even on a server that sends real mail.
  const client = await cast('Demo Client Ltd', 'legal@client.example');
  const supplier = await cast('Demo Supplier SL', 'legal@supplier.example');
  const link = (label: string, address: string): void => console.log(`  ${label.padEnd(14)}${address}`);

  return {
    client,
    supplier,
    cast,
    begin: (title) => console.log(`\n${title}`),
    tell: (line) => console.log(`  · ${line}`),

    show(paths, ...workflowIds) {
      for (const [label, path] of Object.entries(paths)) link(label, url + path);
      if (!temporalUiUrl) return;
      for (const id of workflowIds)
        link('Workflow', `${temporalUiUrl}/namespaces/default/workflows/${encodeURIComponent(id)}`);
    },

    signInLink: async () =>
      `${url}/sign-in/${await issueBrowserToken(db, 'sign-in', client.id, new Date().toISOString())}`,

    async strike() {
      for (const { accountId, keyId } of issued) {
        await revokeKey(db, accountId, keyId, new Date().toISOString());
        await updateAccount(db, accountId, { isAdmin: false });
      }
    },
  };
}
