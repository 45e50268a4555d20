import type { Paragraph, Provision, Span } from '../../domain/deal/wording.js';
import { curlQuotes, parseLegalText } from '../templates/legal-text.js';
import type { YamlFile, YamlPath } from '../templates/yaml-file.js';
import type { LibrarySection, LibraryWording } from './library-template.js';
import { type Party, readParameters, readParties, type WordingSources } from './read-variables.js';

/** A place in a file, and what the text there may name. */
interface Place {
  file: YamlFile<unknown>;
  path: YamlPath;
  blanks: string[];
  sections: string[];
}

/** Merges one language's file with that language's shared file, and checks both against `template.yaml`. */
export function readWording(sources: WordingSources): LibraryWording {
  const { template, own, shared } = sources;
  const { category } = template.content;
  const parties = readParties(sources);
  const variables = [...parties.flatMap(({ name, address }) => [name, address]), ...readParameters(sources)];

  const scope = { blanks: variables.map(({ id }) => id), sections: listSections(sources) };
  const inOwn = (...path: string[]): Place => ({ ...scope, file: own, path });
  const inShared = (...path: string[]): Place => ({ ...scope, file: shared, path });

  const wording: LibraryWording = {
    title: curlQuotes(own.content.title),
    description: curlQuotes(own.content.description),
    categoryName: curlQuotes(entryOf(shared.content.categories, category) ?? category),
    roles: parties.map(({ role }) => role),
    variables,
    phrases: shared.content.phrases,
    parties: {
      title: shared.content.parties.title,
      paragraphs: introduce(parties, shared.content.parties.text, inShared('parties', 'text')),
    },
    preamble: readText(shared.content.preamble, inShared('preamble')),
    clauses: Object.entries(own.content.clauses).map(([id, entry]) => {
      if (entry !== 'shared') return readSection(id, entry, inOwn('clauses', id, 'text'));

      const sharedEntry = entryOf(shared.content.clauses, id);
      if (!sharedEntry) throw own.fault(['clauses', id], `There is no clause "${id}" in ${shared.name}.`);
      requireParametersOf(id, sharedEntry.text, sources, scope.blanks);
      return readSection(id, sharedEntry, inShared('clauses', id, 'text'));
    }),
    annexes: Object.entries(own.content.annexes).map(([id, entry]) =>
      readSection(id, entry, inOwn('annexes', id, 'text')),
    ),
    execution: readSection('execution', shared.content.execution, inShared('execution', 'text')),
  };

  requireEveryVariableUsed(wording, own);
  return wording;
}

function listSections({ own }: WordingSources): string[] {
  const clauseIds = Object.keys(own.content.clauses);
  const annexIds = Object.keys(own.content.annexes);

  const twice = annexIds.find((id) => clauseIds.includes(id));
  if (twice) throw own.fault(['annexes', twice], `A clause already has the id "${twice}".`);
  return [...clauseIds, ...annexIds];
}

/** Repeats the shared sentence about a party for each of them. */
function introduce(parties: Party[], text: string, place: Place): Paragraph[] {
  const pattern = readText(text, { ...place, blanks: ['name', 'address', 'role'] });

  return parties.flatMap((party) => {
    const about = (span: Span): Span => {
      if (span.kind !== 'blank') return span;
      if (span.name === 'role') return { kind: 'text', text: party.role, bold: span.bold };
      return { ...span, name: span.name === 'name' ? party.name.id : party.address.id };
    };
    const adapt = (provision: Provision): Provision => ({ ...provision, spans: provision.spans.map(about) });

    return pattern.map((paragraph) => ({ ...adapt(paragraph), items: paragraph.items.map(adapt) }));
  });
}

function readSection(id: string, entry: { title: string; text: string }, place: Place): LibrarySection {
  return { id, title: curlQuotes(entry.title), paragraphs: readText(entry.text, place) };
}

function readText(text: string, { file, path, blanks, sections }: Place): Paragraph[] {
  const fault = (message: string, near: string): Error => file.fault(path, message, near);

  const condition = /\[(?:if|unless)\b/i.exec(text);
  if (condition) throw fault('Only a negotiable template can have conditions.', condition[0]);

  const outline = { blanks, negotiable: [] };
  const paragraphs = parseLegalText(text, { outline, presentSections: sections, fault });

  // The notation knows a deal's facts, such as partyA, but here there is no deal to supply them.
  const fact = spansOf(paragraphs).find((span) => span.kind === 'fact')?.fact;
  if (fact) throw fault(`There is no parameter "${fact}".`, fact);
  return paragraphs;
}

/** Left to `readText`, this fault would be reported in the shared file, which is not the one to mend. */
function requireParametersOf(id: string, text: string, { own }: WordingSources, declared: string[]): void {
  for (const [, name = ''] of text.matchAll(/\{\{\s*(\w+)/g)) {
    if (declared.includes(name)) continue;
    throw own.fault(['clauses', id], `This shared clause needs the parameter "${name}" in template.yaml.`);
  }
}

/** A value that is asked for and never printed would be missing from a contract without anyone noticing. */
function requireEveryVariableUsed(wording: LibraryWording, own: YamlFile<unknown>): void {
  const { parties, preamble, clauses, annexes, execution } = wording;
  const paragraphs = [parties, ...clauses, ...annexes, execution].flatMap((passage) => passage.paragraphs);
  const used = spansOf([...preamble, ...paragraphs]).flatMap((span) =>
    span.kind === 'blank' ? [span.name] : [],
  );

  const unused = wording.variables.find(({ id }) => !used.includes(id));
  if (unused) throw own.fault(['blanks', unused.id], `No clause uses {{${unused.id}}}.`);
}

function spansOf(paragraphs: Paragraph[]): Span[] {
  return paragraphs.flatMap((paragraph) => [paragraph, ...paragraph.items]).flatMap(({ spans }) => spans);
}

/** An operator may choose an id such as `constructor`, which every object inherits. */
function entryOf<Entry>(entries: Record<string, Entry>, id: string): Entry | undefined {
  return Object.hasOwn(entries, id) ? entries[id] : undefined;
}
