import { curlQuotes } from '../templates/legal-text.js';
import type { YamlFile } from '../templates/yaml-file.js';
import type { SharedWordingFile, TemplateFile, WordingFile } from './file-schemas.js';
import type { Variable } from './library-template.js';

/** The three files that make up a template in one language. */
export interface WordingSources {
  template: YamlFile<TemplateFile>;
  own: YamlFile<WordingFile>;
  shared: YamlFile<SharedWordingFile>;
}

export interface Party {
  role: string;
  name: Variable;
  address: Variable;
}

/** Every party has a name and an address, which no file needs to declare or label. */
export function readParties({ template, own, shared }: WordingSources): Party[] {
  const { parties } = template.content;
  const { partyName, partyAddress } = shared.content.phrases;
  const roles = new Map(Object.entries(own.content.roles));

  const unknown = [...roles.keys()].find((party) => !parties.includes(party));
  if (unknown) throw own.fault(['roles', unknown], `template.yaml has no party "${unknown}".`);

  return parties.map((party) => {
    const written = roles.get(party);
    if (!written) throw own.fault(['roles'], `The role of "${party}" is missing.`);

    const role = curlQuotes(written);
    const variable = (id: string, pattern: string): Variable => {
      if (Object.hasOwn(template.content.parameters, id)) {
        throw template.fault(['parameters', id], `Remove "${id}": the party "${party}" already has it.`);
      }
      return { id, label: curlQuotes(pattern).replace('ROLE', () => role), type: 'text' };
    };
    return {
      role,
      name: variable(`${party}_name`, partyName),
      address: variable(`${party}_address`, partyAddress),
    };
  });
}

/** A parameter takes its label from the template's own file, or else from the shared one. */
export function readParameters({ template, own, shared }: WordingSources): Variable[] {
  const { parameters } = template.content;
  const labels = new Map(Object.entries({ ...shared.content.blanks, ...own.content.blanks }));

  const unknown = Object.keys(own.content.blanks).find((id) => !Object.hasOwn(parameters, id));
  if (unknown) throw own.fault(['blanks', unknown], `template.yaml has no parameter "${unknown}".`);

  return Object.entries(parameters).map(([id, type]) => {
    const label = labels.get(id);
    if (!label) throw own.fault(['blanks'], `The label of "${id}" is missing from blanks.`);
    return { id, label: curlQuotes(label), type };
  });
}
