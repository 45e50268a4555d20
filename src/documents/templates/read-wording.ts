import type { Paragraph, Passage, Section, Wording } from '../../domain/deal/wording.js';
import type { SectionEntry, SharedWordingFile, WordingFile } from './file-schemas.js';
import { curlQuotes, parseLegalText } from './legal-text.js';
import type { Outline } from './outline.js';
import type { YamlFile, YamlPath } from './yaml-file.js';

/** A place in a file, and what the text there may name. */
interface Place {
  file: YamlFile<unknown>;
  path: YamlPath;
  outline: Outline;
  presentSections: string[];
}

/** Merges one language's file with that language's shared file, and checks both against the outline. */
export function readWording(
  own: YamlFile<WordingFile>,
  shared: YamlFile<SharedWordingFile>,
  outline: Outline,
): Wording {
  const { title, roles, background, clauses, annexes } = own.content;
  const { background: backgroundTitle, ...phrases } = shared.content.phrases;
  const labels = { ...shared.content.blanks, ...own.content.blanks };

  const inOwn: Place = { file: own, path: [], outline, presentSections: listCertainSections(own, outline) };
  const inShared: Place = { ...inOwn, file: shared };
  requireKeys(Object.keys(labels), outline.blanks, 'parameter', below(inOwn, 'blanks'));

  const unwritten = outline.negotiable.find(({ id }) => !Object.hasOwn(clauses, id));
  if (unwritten) throw own.fault(['clauses'], `The clause "${unwritten.id}" is missing.`);

  const sharedPassage = (key: 'preamble' | 'parties' | 'execution'): Passage => ({
    title: shared.content[key].title,
    paragraphs: readText(shared.content[key].text, below(inShared, key, 'text')),
  });

  return {
    title,
    roles: { initiator: roles.a, respondent: roles.b },
    blanks: Object.entries(labels).map(([name, label]) => ({ name, label })),
    phrases,
    preamble: sharedPassage('preamble'),
    parties: sharedPassage('parties'),
    background: { title: backgroundTitle, paragraphs: readText(background, below(inOwn, 'background')) },
    clauses: Object.entries(clauses).map(([id, entry]) => {
      if (entry !== 'shared') return readSection(id, entry, below(inOwn, 'clauses', id));

      const sharedEntry = shared.content.clauses[id];
      if (!sharedEntry) throw own.fault(['clauses', id], `There is no shared clause "${id}".`);
      return readSection(id, sharedEntry, below(inShared, 'clauses', id));
    }),
    annexes: Object.entries(annexes).map(([id, entry]) =>
      readSection(id, entry, below(inOwn, 'annexes', id)),
    ),
    execution: sharedPassage('execution'),
  };
}

/** The clauses and annexes that no deal can leave out. */
function listCertainSections(file: YamlFile<WordingFile>, outline: Outline): string[] {
  const clauseIds = Object.keys(file.content.clauses);
  const annexIds = Object.keys(file.content.annexes);

  const twice = annexIds.find((id) => clauseIds.includes(id));
  if (twice) throw file.fault(['annexes', twice], `A clause already has the id "${twice}".`);

  const optionalIds = outline.negotiable.filter(({ entry }) => entry.optional).map(({ id }) => id);
  return [...clauseIds, ...annexIds].filter((id) => !optionalIds.includes(id));
}

function readSection(id: string, { title, text, options = {}, closing }: SectionEntry, at: Place): Section {
  const place = { ...at, presentSections: [...at.presentSections, id] };
  const codes = place.outline.negotiable.find((clause) => clause.id === id)?.codes ?? [];
  requireKeys(Object.keys(options), codes, 'option', below(place, 'options'));

  return {
    id,
    title: curlQuotes(title),
    paragraphs: readText(text, below(place, 'text')),
    options: Object.entries(options).map(([code, option]) => ({
      code,
      label: curlQuotes(option.label),
      paragraphs: readText(option.text, below(place, 'options', code, 'text')),
    })),
    closing: readText(closing, below(place, 'closing')),
  };
}

function readText(text: string | undefined, { file, path, outline, presentSections }: Place): Paragraph[] {
  if (text === undefined) return [];
  const fault = (message: string, near: string): Error => file.fault(path, message, near);
  return parseLegalText(text, { outline, presentSections, fault });
}

function requireKeys(found: string[], declared: string[], noun: string, { file, path }: Place): void {
  const unknown = found.find((key) => !declared.includes(key));
  if (unknown) throw file.fault([...path, unknown], `template.yaml has no ${noun} "${unknown}".`);

  const missing = declared.find((key) => !found.includes(key));
  if (missing) throw file.fault(path, `The ${noun} "${missing}" is missing.`);
}

function below(place: Place, ...steps: string[]): Place {
  return { ...place, path: [...place.path, ...steps] };
}
