import { join } from 'node:path';
import { packageFile } from '../../package-files.js';
import { readYamlFile } from '../templates/yaml-file.js';
import { sharedWordingFile } from './file-schemas.js';
import { type LibraryFolder, scanLibraryFolder } from './library-folder.js';
import type { LibraryLanguage, LibraryTemplate, Variable } from './library-template.js';
import { oncePerLanguage } from './once-per-language.js';
import { openTemplate } from './open-template.js';

export {
  isLibraryLanguage,
  LIBRARY_LANGUAGES,
  type LibraryLanguage,
  type LibraryTemplate,
  type Variable,
  type VariableType,
} from './library-template.js';

export interface Library {
  /** In the order of their ids. */
  templates: LibraryTemplate[];
  find(id: string): LibraryTemplate | undefined;
  /** Describes every template, in `language` where it has that language and in its original one otherwise. */
  list(language: LibraryLanguage): Promise<TemplateListing[]>;
}

export interface TemplateListing {
  id: string;
  name: string;
  description: string;
  category: string;
  categoryName: string;
  icon: string;
  /** The language of this entry's words. */
  language: LibraryLanguage;
  availableLanguages: LibraryLanguage[];
  variables: Variable[];
  /** That the text is model-written and unreviewed. Null for an operator's template. */
  notice: string | null;
}

const BUILT_IN_FOLDER = packageFile('templates', 'library');

/**
 * The built-in templates, with the operator's added or put in their place. A bad file of the operator's is an
 * `OperatorError` now. The hundreds of built-in texts are read on first use, so they do not delay the start.
 */
export async function loadLibrary(operatorFolder?: string): Promise<Library> {
  const builtIn = await scanLibraryFolder(BUILT_IN_FOLDER);
  const operator: LibraryFolder = operatorFolder
    ? await scanLibraryFolder(operatorFolder)
    : { sharedFiles: new Map(), templates: [] };

  const sharedFileIn = oncePerLanguage((language) => {
    const builtInFile = join(BUILT_IN_FOLDER, 'shared', `${language}.yaml`);
    return readYamlFile(operator.sharedFiles.get(language) ?? builtInFile, sharedWordingFile);
  });

  const byId = new Map<string, LibraryTemplate>();
  for (const folder of builtIn.templates)
    byId.set(folder.id, await openTemplate(folder, 'built-in', sharedFileIn));
  for (const folder of operator.templates)
    byId.set(folder.id, await openTemplate(folder, 'operator', sharedFileIn));

  const templates = [...byId.values()].sort((one, other) => (one.id < other.id ? -1 : 1));
  await readWhatOperatorTouched(templates, operator);

  return {
    templates,
    find: (id) => byId.get(id),
    list: (language) => Promise.all(templates.map((template) => describe(template, language))),
  };
}

/** An operator's shared file goes into the built-in templates too, and could break any of them. */
async function readWhatOperatorTouched(templates: LibraryTemplate[], operator: LibraryFolder): Promise<void> {
  for (const template of templates) {
    for (const language of template.availableLanguages) {
      if (template.origin === 'operator' || operator.sharedFiles.has(language))
        await template.wordingIn(language);
    }
  }
}

async function describe(template: LibraryTemplate, wanted: LibraryLanguage): Promise<TemplateListing> {
  const { id, category, icon, origin, availableLanguages, originalLanguage } = template;
  const language = availableLanguages.includes(wanted) ? wanted : originalLanguage;
  const { title, description, categoryName, variables, phrases } = await template.wordingIn(language);

  return {
    id,
    name: title,
    description,
    category,
    categoryName,
    icon,
    language,
    availableLanguages,
    variables,
    notice: origin === 'built-in' ? phrases.notice : null,
  };
}
