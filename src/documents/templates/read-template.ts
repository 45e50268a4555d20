import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  CONTRACT_LANGUAGES,
  type ContractLanguage,
  type TemplateClause,
} from '../../domain/deal/template.js';
import type { ContractTemplate, Wording } from '../../domain/deal/wording.js';
import {
  type SharedTemplateFile,
  type SharedWordingFile,
  sharedTemplateFile,
  sharedWordingFile,
  type TemplateFile,
  templateFile,
  wordingFile,
} from './file-schemas.js';
import { type Outline, readOutline } from './outline.js';
import { readWording } from './read-wording.js';
import { requireSameSections } from './same-sections.js';
import { readYamlFile, type YamlFile } from './yaml-file.js';

/** What is written once for all templates. */
export interface SharedFiles {
  template: YamlFile<SharedTemplateFile>;
  wording: Record<ContractLanguage, YamlFile<SharedWordingFile>>;
}

export async function readSharedFiles(folder: string): Promise<SharedFiles> {
  return {
    template: await readYamlFile(join(folder, 'template.yaml'), sharedTemplateFile),
    wording: {
      en: await readYamlFile(join(folder, 'en.yaml'), sharedWordingFile),
      es: await readYamlFile(join(folder, 'es.yaml'), sharedWordingFile),
    },
  };
}

/** Reads one template's folder. English is the original; any other language is offered if its file is there. */
export async function readTemplate(
  folder: string,
  shared: SharedFiles,
  takenTypes: string[] = [],
): Promise<ContractTemplate> {
  const file = await readYamlFile(join(folder, 'template.yaml'), templateFile);
  if (takenTypes.includes(file.content.contractType)) {
    throw file.fault(['contractType'], `Another template is already ${file.content.contractType}.`);
  }

  const outline = readOutline(file, shared.template);
  const original = await readYamlFile(join(folder, 'en.yaml'), wordingFile);
  const english = readWording(original, shared.wording.en, outline);
  const wording: ContractTemplate['wording'] = { en: english };

  for (const language of CONTRACT_LANGUAGES) {
    const path = join(folder, `${language}.yaml`);
    if (language === 'en' || !existsSync(path)) continue;

    const translation = await readYamlFile(path, wordingFile);
    requireSameSections(translation, original.content);
    wording[language] = readWording(translation, shared.wording[language], outline);
  }

  const types: TemplateFile['parameters'] = {
    ...shared.template.content.parameters,
    ...file.content.parameters,
  };
  return {
    ...file.content,
    languages: CONTRACT_LANGUAGES.filter((language) => wording[language]),
    clauses: outline.negotiable.map((clause) => describeClause(clause, english)),
    parameters: english.blanks.map(({ name, label }) => ({ name, label, type: types[name] ?? 'text' })),
    wording,
  };
}

/** The API shows a clause under the title and labels that it has in the English contract. */
function describeClause({ id, entry }: Outline['negotiable'][number], english: Wording): TemplateClause {
  const section = english.clauses.find((clause) => clause.id === id);

  return {
    clauseId: id,
    title: section?.title ?? id,
    category: entry.category,
    plainDescription: entry.description,
    isRequired: !entry.optional,
    options: Object.entries(entry.options).map(([code, option]) => ({
      code,
      label: section?.options.find((written) => written.code === code)?.label ?? code,
      plainDescription: option.description,
      biasPartyA: option.bias.a,
      biasPartyB: option.bias.b,
      position: option.position ?? null,
      unavailableUnder: option.unavailableUnder,
    })),
  };
}
