import type { Paragraph, Passage } from '../../domain/deal/wording.js';
import type { DatePhrases } from '../contract/dates.js';

export const LIBRARY_LANGUAGES = ['de', 'en', 'es', 'fr', 'it', 'pt', 'nl', 'pl'] as const;
export type LibraryLanguage = (typeof LIBRARY_LANGUAGES)[number];

export function isLibraryLanguage(tag: string): tag is LibraryLanguage {
  return LIBRARY_LANGUAGES.some((language) => language === tag);
}

/** `longtext` prints like `text`, and tells a form to offer several lines. */
export const VARIABLE_TYPES = ['text', 'longtext', 'date', 'money', 'number', 'percent'] as const;
export type VariableType = (typeof VARIABLE_TYPES)[number];

export interface Variable {
  id: string;
  label: string;
  type: VariableType;
}

/** A contract that is ready to fill in and sign, with nothing to negotiate. */
export interface LibraryTemplate {
  id: string;
  category: string;
  icon: string;
  origin: 'built-in' | 'operator';
  availableLanguages: LibraryLanguage[];
  /** The language that the others were translated from. */
  originalLanguage: LibraryLanguage;
  /** Reads the file on first use. Rejects a language that is not among `availableLanguages`. */
  wordingIn(language: LibraryLanguage): Promise<LibraryWording>;
}

/** The whole text of a template in one language, with the shared clauses in their places. */
export interface LibraryWording {
  title: string;
  description: string;
  categoryName: string;
  /** What each party is called, in the order in which they sign. */
  roles: string[];
  variables: Variable[];
  phrases: LibraryPhrases;
  parties: Passage;
  preamble: Paragraph[];
  clauses: LibrarySection[];
  annexes: LibrarySection[];
  execution: Passage;
}

export interface LibrarySection extends Passage {
  id: string;
}

export interface LibraryPhrases extends DatePhrases {
  /** A BCP 47 tag that decides how numbers and sums are written. */
  locale: string;
  terms: string;
  annex: string;
  /** Says that a model wrote the built-in texts and that no lawyer has reviewed them. */
  notice: string;
}
