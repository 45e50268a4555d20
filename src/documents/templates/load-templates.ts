import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { ContractTemplate } from '../../domain/deal/wording.js';
import { packageFile } from '../../package-files.js';
import { readSharedFiles, readTemplate } from './read-template.js';

/** The negotiable templates, in the order of their folders' names. A bad file is an `OperatorError`. */
export async function loadTemplates(root: string = packageFile('templates')): Promise<ContractTemplate[]> {
  const shared = await readSharedFiles(join(root, 'shared'));
  const entries = await readdir(join(root, 'deals'), { withFileTypes: true });
  const folders = entries.filter((entry) => !entry.isFile() && !entry.name.startsWith('.'));

  const templates: ContractTemplate[] = [];
  for (const name of folders.map((folder) => folder.name).sort()) {
    const takenTypes = templates.map(({ contractType }) => contractType);
    templates.push(await readTemplate(join(root, 'deals', name), shared, takenTypes));
  }
  return templates;
}

/** The wording that surrounds a customer's own clauses. Load it once and pass it to `ownPaperTemplate`. */
export async function loadOwnPaperFrame(root: string = packageFile('templates')): Promise<ContractTemplate> {
  return readTemplate(join(root, 'own-paper'), await readSharedFiles(join(root, 'shared')));
}
