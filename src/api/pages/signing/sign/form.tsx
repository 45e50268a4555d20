import type { JSX } from 'preact';
import { SIGNATURE_FAMILIES } from '../../../../documents/press/fonts.js';
import { SIGNATURE_FONTS } from '../../../../documents/tree.js';
import { SIGNATURE_TYPES, type Signer } from '../../../../domain/envelope/envelope.js';
import type { Texts } from '../../../../domain/envelope/texts/en.js';
import { Field, Notice } from '../../parts.js';

export type Words = Texts['page'];

/** A form that came back, and why. */
export interface Attempt {
  fault: keyof Words;
  name?: string | undefined;
  copyTo?: string | undefined;
  signerId?: string | undefined;
}

interface FormProps {
  words: Words;
  path: string;
  query: string;
  /** The link's holder. A shared link has none, and its visitor chooses among `awaited`. */
  signer: Signer | undefined;
  awaited: Signer[];
  attempt: Attempt | undefined;
}

export function SigningForm(props: FormProps): JSX.Element {
  const { words, path, query, signer, attempt } = props;
  const nameField = (
    <Field label={words.fullName}>
      <input
        name="name"
        value={attempt?.name ?? signer?.name}
        maxLength={200}
        autocomplete="name"
        dir="auto"
        required={!signer}
      />
    </Field>
  );

  return (
    <section id="signature" class="card stack">
      <h2>{words.yourSignature}</h2>
      {attempt && <Notice tone="bad">{words[attempt.fault]}</Notice>}

      <form
        method="post"
        action={`${path}${query}#signature`}
        class="stack signing"
        data-viewed={signer && `${path}/viewed`}
      >
        <RoleChoice {...props} />
        {!signer && nameField}
        {!signer && (
          <Field label={words.copyTo}>
            <input type="email" name="copyTo" value={attempt?.copyTo} autocomplete="email" />
          </Field>
        )}

        <label class="choice consent">
          <input type="checkbox" name="consent" required />
          <span>{words.consent}</span>
        </label>

        {/* Drawing and uploading need the script, which shows this choice. */}
        <fieldset class="segments" hidden>
          <legend class="unseen">{words.method}</legend>
          {SIGNATURE_TYPES.map((type) => (
            <label>
              <input class="unseen" type="radio" name="type" value={type} checked={type === 'typed'} />
              {words[type]}
            </label>
          ))}
        </fieldset>

        <div class="stack" data-panel="typed">
          {signer && nameField}
          <Hands words={words} name={attempt?.name ?? signer?.name ?? ''} />
        </div>
        <PicturePanels words={words} />

        <p
          class="notice bad"
          role="alert"
          hidden
          data-needs-name={words.needsName}
          data-needs-signature={words.needsSignature}
          data-bad-picture={words.badPicture}
        />
        <button type="submit">{words.sign}</button>
      </form>

      <DeclineForm {...props} />
    </section>
  );
}

function RoleChoice({ words, signer, awaited, attempt }: FormProps): JSX.Element | null {
  if (signer) return null;

  return (
    <fieldset>
      <legend>{words.signAs}</legend>
      {awaited.map(({ id, name }) => (
        <label class="choice">
          <input
            type="radio"
            name="signerId"
            value={id}
            checked={awaited.length === 1 || attempt?.signerId === id}
            required
          />
          <bdi>{name}</bdi>
        </label>
      ))}
    </fieldset>
  );
}

function Hands({ words, name }: { words: Words; name: string }): JSX.Element {
  return (
    <fieldset class="hands">
      <legend>{words.font}</legend>
      {SIGNATURE_FONTS.map((font, index) => (
        <label class="choice">
          <input
            type="radio"
            name="font"
            value={font}
            checked={index === 0}
            aria-label={SIGNATURE_FAMILIES[font]}
          />
          <bdi class={`hand-${font}`} data-sample={words.yourSignature}>
            {name || words.yourSignature}
          </bdi>
        </label>
      ))}
    </fieldset>
  );
}

function PicturePanels({ words }: { words: Words }): JSX.Element {
  return (
    <>
      <input type="hidden" name="picture" />
      <div class="stack" data-panel="drawn" hidden>
        <canvas class="pad" aria-label={words.drawHere} />
        <div class="row spread">
          <small class="muted">{words.drawHere}</small>
          <button type="button" class="quiet small" data-clear>
            {words.clear}
          </button>
        </div>
      </div>
      <div class="stack" data-panel="image" hidden>
        <Field label={words.picture}>
          <input type="file" accept="image/*" />
        </Field>
        <img class="pad" alt={words.yourSignature} hidden />
      </div>
    </>
  );
}

function DeclineForm(props: FormProps): JSX.Element {
  const { words, path, query, attempt } = props;

  return (
    <details open={attempt?.fault === 'needsReason'}>
      <summary>{words.decline}</summary>
      <form method="post" action={`${path}/decline${query}#signature`} class="stack">
        <RoleChoice {...props} />
        <Field label={words.reason}>
          <textarea name="reason" rows={3} maxLength={1000} dir="auto" required />
        </Field>
        <button type="submit" class="danger">
          {words.confirmDecline}
        </button>
      </form>
    </details>
  );
}
