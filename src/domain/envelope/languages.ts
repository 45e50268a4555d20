import type { Instant } from '../time.js';
import { de } from './texts/de.js';
import { en, type Texts } from './texts/en.js';
import { es } from './texts/es.js';
import { fr } from './texts/fr.js';
import { it } from './texts/it.js';
import { nl } from './texts/nl.js';
import { pl } from './texts/pl.js';
import { pt } from './texts/pt.js';

export const LANGUAGES = ['de', 'en', 'es', 'fr', 'it', 'pt', 'nl', 'pl'] as const;
export type Language = (typeof LANGUAGES)[number];

export const TEXTS: Record<Language, Texts> = { de, en, es, fr, it, pt, nl, pl };

/** Of `page.consent`. A signature records it, so raise it whenever that text changes its meaning. */
export const CONSENT_VERSION = '1.0';

/** In one pass, so that a value which itself holds `{braces}` stays as it was typed. */
export function fillIn(text: string, values: Record<string, string>): string {
  return text.replace(/\{(\w+)\}/g, (slot, name: string) => values[name] ?? slot);
}

export function spellInstantIn(language: Language, instant: Instant): string {
  const day = new Date(instant).toLocaleDateString(TEXTS[language].locale, {
    dateStyle: 'long',
    timeZone: 'UTC',
  });
  return `${day}, ${instant.slice(11, 16)} UTC`;
}
