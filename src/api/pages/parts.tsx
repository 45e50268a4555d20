/** Small pieces that pages share. Their look is in `assets/pages/site.css`. */
import type { ComponentChildren, JSX } from 'preact';
import { type Instant, spellInstant } from '../../domain/time.js';

export type Tone = 'plain' | 'good' | 'waiting' | 'bad';

/** In UTC as served. The site's script respells it in the reader's own zone. */
export function Time({ at }: { at: Instant }): JSX.Element {
  return <time dateTime={at}>{spellInstant(at)}</time>;
}

export function Badge({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ComponentChildren;
}): JSX.Element {
  return <span class={`badge ${tone}`}>{children}</span>;
}

export function Notice({
  tone = 'plain',
  children,
}: {
  tone?: Tone;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

/** Wraps one input, so that its label and hint are read out with it. */
export function Field({
  label,
  hint,
  children,
}: {
  label: string;
  hint?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child.
    <label class="field">
      <span>{label}</span>
      {hint && <small>{hint}</small>}
      {children}
    </label>
  );
}

/** Read-only text, such as a link to pass on, with a button that copies it. */
export function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <div class="copyable">
      <input readOnly value={text} aria-label={label} />
      <button type="button" class="quiet" data-copy={text}>
        Copy
      </button>
    </div>
  );
}
