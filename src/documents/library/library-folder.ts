import type { Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { LIBRARY_LANGUAGES, type LibraryLanguage } from './library-template.js';

/** Where the files of a library are. Finding them reads none. */
export interface LibraryFolder {
  sharedFiles: Map<LibraryLanguage, string>;
  templates: TemplateFolder[];
}

export interface TemplateFolder {
  id: string;
  path: string;
  languages: LibraryLanguage[];
}

const SHARED_FOLDER = 'shared';
const LANGUAGE_FILES = LIBRARY_LANGUAGES.map((language) => `${language}.yaml`);

// Notepad adds .txt to a name unless it is told not to.
const MEANT_AS_YAML = /\.ya?ml(\.txt)?$/i;

export async function scanLibraryFolder(root: string): Promise<LibraryFolder> {
  const folder: LibraryFolder = { sharedFiles: new Map(), templates: [] };

  for (const entry of await listEntries(root)) {
    const path = join(root, entry.name);

    if (!(await isFolder(entry, path))) {
      if (!MEANT_AS_YAML.test(entry.name)) continue;
      throw new OperatorError(`${path}: Move this file into a folder that is named after its template.`);
    }

    if (entry.name === SHARED_FOLDER) {
      const languages = await listLanguages(path, LANGUAGE_FILES);
      folder.sharedFiles = new Map(languages.map((language) => [language, join(path, `${language}.yaml`)]));
    } else if (/^[a-z0-9][a-z0-9_-]*$/.test(entry.name)) {
      const languages = await listLanguages(path, ['template.yaml', ...LANGUAGE_FILES]);
      folder.templates.push({ id: entry.name, path, languages });
    } else {
      throw new OperatorError(`${path}: Name a template's folder with small letters, digits and hyphens.`);
    }
  }
  return folder;
}

/** A misnamed file is refused, since passing over it would leave its author wondering where it went. */
async function listLanguages(folder: string, knownNames: string[]): Promise<LibraryLanguage[]> {
  const names = (await listEntries(folder)).map(({ name }) => name);

  const stray = names.find((name) => MEANT_AS_YAML.test(name) && !knownNames.includes(name));
  if (stray)
    throw new OperatorError(`${join(folder, stray)}: Name this file one of ${knownNames.join(', ')}.`);

  return LIBRARY_LANGUAGES.filter((language) => names.includes(`${language}.yaml`));
}

/** Leaves out what version control, editors and archivers put beside people's files. */
async function listEntries(folder: string): Promise<Dirent[]> {
  try {
    const entries = await readdir(folder, { withFileTypes: true });
    return entries.filter(({ name }) => !/^([.~]|__MACOSX$|lost\+found$)/.test(name));
  } catch (cause) {
    throw new OperatorError(`${folder}: This folder of templates is missing or cannot be read.`, { cause });
  }
}

async function isFolder(entry: Dirent, path: string): Promise<boolean> {
  if (!entry.isSymbolicLink()) return entry.isDirectory();

  try {
    return (await stat(path)).isDirectory();
  } catch (cause) {
    throw new OperatorError(`${path}: This link leads nowhere.`, { cause });
  }
}
