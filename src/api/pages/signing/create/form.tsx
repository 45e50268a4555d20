import type { JSX } from 'preact';
import { LARGEST_PDF_BYTES, MOST_PDF_PAGES } from '../../../../documents/pdf/upload-limits.js';
import type { Account } from '../../../../domain/accounts.js';
import { LANGUAGES, TEXTS } from '../../../../domain/envelope/languages.js';
import { DAYS_BETWEEN_REMINDERS, DAYS_TO_SIGN } from '../../../../domain/envelope/rules.js';
import { Field, Notice } from '../../parts.js';

const SOURCES = { editor: 'Write', upload: 'Upload', template: 'Template' };

/** Each button's label, and the editing command that it runs. */
const TOOLS = {
  Heading: 'formatBlock h2',
  Subheading: 'formatBlock h3',
  Text: 'formatBlock p',
  Bold: 'bold',
  Italic: 'italic',
  Underline: 'underline',
  Bullets: 'insertUnorderedList',
  Numbers: 'insertOrderedList',
};

export function CreateForm({ account }: { account: Account }): JSX.Element {
  return (
    <form class="stack create" autocomplete="off">
      <h1>New document</h1>
      <noscript>
        <Notice tone="bad">This page needs JavaScript.</Notice>
      </noscript>
      <DocumentStep />
      <SignersStep account={account} />
      <SendingStep />
    </form>
  );
}

function DocumentStep(): JSX.Element {
  return (
    <section class="card stack">
      <h2>Document</h2>
      <div class="tiles">
        <Field label="Title">
          <input name="title" maxLength={200} dir="auto" required />
        </Field>
        <Field label="Language of the signing page and mails">
          <select name="language">
            {LANGUAGES.map((language) => (
              <option value={language} lang={language} selected={language === 'en'}>
                {TEXTS[language].name}
              </option>
            ))}
          </select>
        </Field>
      </div>

      <fieldset class="segments">
        <legend class="unseen">Where the document comes from</legend>
        {Object.entries(SOURCES).map(([source, label]) => (
          <label>
            <input class="unseen" type="radio" name="source" value={source} checked={source === 'editor'} />
            {label}
          </label>
        ))}
      </fieldset>

      <div class="stack" data-panel="editor">
        <div class="row" role="toolbar" aria-label="Formatting">
          {Object.entries(TOOLS).map(([label, command]) => (
            <button type="button" class="quiet small" data-command={command}>
              {label}
            </button>
          ))}
        </div>
        {/* biome-ignore lint/a11y/useSemanticElements: a textarea cannot hold formatted text. */}
        <div
          class="editor document"
          contentEditable
          role="textbox"
          tabIndex={0}
          aria-multiline="true"
          aria-label="Text of the document"
        />
        <div>
          <button type="button" class="quiet small" data-preview>
            Preview
          </button>
        </div>
      </div>

      <div data-panel="upload" hidden>
        <Field
          label="File"
          hint={`A PDF of up to 20 MB and ${MOST_PDF_PAGES} pages, or a Word, Markdown or HTML file`}
        >
          <input
            type="file"
            name="file"
            accept=".pdf,.docx,.md,.markdown,.txt,.html,.htm"
            data-most-bytes={LARGEST_PDF_BYTES}
          />
        </Field>
      </div>

      <div data-panel="template" hidden>
        <div class="stack" id="choosing">
          <input
            type="search"
            name="search"
            placeholder="Search the templates"
            aria-label="Search the templates"
          />
          <div id="gallery" />
        </div>
        <div id="blanks" />
      </div>

      <p class="notice bad" role="alert" id="document-fault" hidden />
      <div class="stack" id="placing" hidden>
        <div class="row">
          <select name="placeFor" aria-label="Signer whose field to place" />
          <button type="button" class="quiet" data-place>
            Add a signature field
          </button>
        </div>
        <small class="muted">
          Or click on a page. Move a field by dragging it or with the arrow keys, resize it with Shift and the
          arrow keys, and remove it with × or Delete. Every signature also appears on the certificate.
        </small>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard can do only with the focus. */}
      <section id="preview" aria-label="Preview" tabIndex={0} hidden />
    </section>
  );
}

function SignersStep({ account }: { account: Account }): JSX.Element {
  // An account that was made by signing in has its address for a name.
  const name = account.name.includes('@') ? '' : account.name;

  return (
    <section class="card stack">
      <h2>Signers</h2>
      <ol class="signers">
        {account.email && <SignerRow name={name} email={account.email} />}
        <SignerRow />
      </ol>
      <template id="signer-row">
        <SignerRow />
      </template>
      <div class="row spread">
        <button type="button" class="quiet small" data-add-signer>
          Add a signer
        </button>
        <label class="choice">
          <input type="checkbox" name="isSequential" />
          They sign one after the other, in this order
        </label>
      </div>
    </section>
  );
}

function SignerRow({ name, email }: { name?: string; email?: string }): JSX.Element {
  return (
    <li>
      <Field label={email ? 'Your name' : 'Name'}>
        <input data-signer="name" value={name} maxLength={200} dir="auto" required />
      </Field>
      <Field label="E-mail address">
        <input data-signer="email" type="email" value={email} required />
      </Field>
      <Field label="Role (optional)">
        <input data-signer="role" maxLength={100} dir="auto" />
      </Field>
      <div class="row">
        <button type="button" class="quiet" data-move-up aria-label="Move up">
          ↑
        </button>
        <button type="button" class="quiet" data-remove aria-label="Remove">
          ×
        </button>
      </div>
    </li>
  );
}

function SendingStep(): JSX.Element {
  return (
    <section class="card stack">
      <h2>Sending</h2>
      <Field label="Message to the signers (optional)">
        <textarea name="message" rows={3} maxLength={2000} dir="auto" />
      </Field>
      <div class="tiles">
        <Field label="Days to sign">
          <input type="number" name="daysToSign" value={DAYS_TO_SIGN} min={1} max={3650} required />
        </Field>
        <Field label="Days between reminders (0 for none)">
          <input
            type="number"
            name="reminderDays"
            value={DAYS_BETWEEN_REMINDERS}
            min={0}
            max={365}
            required
          />
        </Field>
      </div>
      <p class="notice bad" role="alert" id="sending-fault" hidden />
      <div class="row">
        <button type="submit">Send for signing</button>
        <button type="submit" class="quiet" value="draft">
          Save as a draft
        </button>
      </div>
    </section>
  );
}
