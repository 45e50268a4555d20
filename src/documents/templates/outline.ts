import type { ClauseEntry, SharedTemplateFile, TemplateFile } from './file-schemas.js';
import type { YamlFile } from './yaml-file.js';

/** What a template's `template.yaml` declares, and its text in every language must match. */
export interface Outline {
  blanks: string[];
  negotiable: { id: string; codes: string[]; entry: ClauseEntry }[];
}

export function readOutline(own: YamlFile<TemplateFile>, shared: YamlFile<SharedTemplateFile>): Outline {
  const negotiable = Object.entries(own.content.clauses).map(([id, declared]) => {
    const entry = declared === 'shared' ? shared.content.clauses[id] : declared;
    if (!entry) throw own.fault(['clauses', id], `There is no shared clause "${id}".`);

    const problem = findProblem(entry, own.content);
    if (problem) throw (declared === 'shared' ? shared : own).fault(['clauses', id], problem);

    return { id, codes: Object.keys(entry.options), entry };
  });

  return { blanks: Object.keys({ ...shared.content.parameters, ...own.content.parameters }), negotiable };
}

function findProblem(clause: ClauseEntry, template: TemplateFile): string | undefined {
  const options = Object.values(clause.options);

  const placed = options.filter(({ position }) => position !== undefined);
  if (placed.length > 0 && placed.length < options.length) {
    return 'Give a position to every option of this clause, or to none.';
  }

  const lawWithoutOption = template.jurisdictions.find((law) =>
    options.every(({ unavailableUnder }) => unavailableUnder.includes(law)),
  );
  return lawWithoutOption && `No option of this clause is available under ${lawWithoutOption}.`;
}
