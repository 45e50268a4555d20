import type { JSX } from 'preact';
import type { LibraryWording, VariableType } from '../../../../documents/library/library-template.js';
import type { TemplateListing } from '../../../../documents/library/load-library.js';
import { Field } from '../../parts.js';

const EXAMPLES: Partial<Record<VariableType, string>> = { money: '1500 EUR', percent: '7.5' };

export function Gallery({ templates }: { templates: TemplateListing[] }): JSX.Element {
  const categories = [...new Set(templates.map(({ categoryName }) => categoryName))].sort();
  const notice = templates.find((template) => template.notice)?.notice;

  return (
    <div class="stack">
      {notice && <p class="muted">{notice}</p>}
      <div class="gallery stack">
        {categories.map((category) => (
          <section>
            <h3>{category}</h3>
            <div class="templates">
              {templates.filter(({ categoryName }) => categoryName === category).map(card)}
            </div>
          </section>
        ))}
        <p class="empty" hidden>
          No template matches.
        </p>
      </div>
    </div>
  );
}

function card({ id, icon, name, description, categoryName, language }: TemplateListing): JSX.Element {
  return (
    <button
      type="button"
      class="template"
      lang={language}
      data-template={id}
      data-words={`${id} ${name} ${description} ${categoryName}`}
    >
      <strong>
        <span aria-hidden="true">{icon}</span> {name}
      </strong>
      <span class="muted">{description}</span>
    </button>
  );
}

export function TemplateForm({ wording }: { wording: LibraryWording }): JSX.Element {
  return (
    <div class="stack" data-title={wording.title} data-roles={JSON.stringify(wording.roles)}>
      <div class="row spread">
        <h3 tabIndex={-1}>{wording.title}</h3>
        <button type="button" class="quiet small" data-back>
          Choose another
        </button>
      </div>
      <p class="muted">Whatever you leave empty prints as a blank.</p>
      <div class="tiles">
        {wording.variables.map(({ id, label, type }) => (
          <Field label={label}>{inputFor(id, type)}</Field>
        ))}
      </div>
    </div>
  );
}

function inputFor(id: string, type: VariableType): JSX.Element {
  if (type === 'longtext') return <textarea rows={2} data-variable={id} />;
  if (type === 'date') return <input type="date" data-variable={id} />;
  return <input placeholder={EXAMPLES[type]} data-variable={id} />;
}
