import { join } from 'node:path';
import { OperatorError } from '../../operator-error.js';
import { requireSameSections } from '../templates/same-sections.js';
import { readYamlFile, type YamlFile } from '../templates/yaml-file.js';
import { type SharedWordingFile, templateFile, wordingFile } from './file-schemas.js';
import type { TemplateFolder } from './library-folder.js';
import type { LibraryLanguage, LibraryTemplate } from './library-template.js';
import { oncePerLanguage } from './once-per-language.js';
import { readWording } from './read-wording.js';

/** Reads `template.yaml` now, and each language's file when it is first wanted. */
export async function openTemplate(
  { id, path, languages }: TemplateFolder,
  origin: LibraryTemplate['origin'],
  sharedFileIn: (language: LibraryLanguage) => Promise<YamlFile<SharedWordingFile>>,
): Promise<LibraryTemplate> {
  const template = await readYamlFile(join(path, 'template.yaml'), templateFile);

  const originalLanguage = languages.includes('en') ? 'en' : languages[0];
  if (!originalLanguage)
    throw new OperatorError(`${path}: This template has no text. Add a file such as en.yaml.`);

  const fileIn = oncePerLanguage((language) => readYamlFile(join(path, `${language}.yaml`), wordingFile));

  const wordingIn = oncePerLanguage(async (language) => {
    if (!languages.includes(language)) throw new Error(`The template "${id}" has no text in "${language}".`);

    const own = await fileIn(language);
    const original = await fileIn(originalLanguage);
    requireSameSections(own, original.content, `${originalLanguage}.yaml`);

    return readWording({ template, own, shared: await sharedFileIn(language) });
  });

  const { category, icon } = template.content;
  return { id, category, icon, origin, availableLanguages: languages, originalLanguage, wordingIn };
}
