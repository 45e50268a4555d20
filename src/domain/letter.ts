import type { Standing } from './standing.js';

/** A mail as a rule words it. Every part is plain text. */
export interface Letter {
  to: { name: string; email: string };
  /** A BCP 47 tag. English unless stated. */
  language?: string;
  subject: string;
  paragraphs: string[];
  /** `path` follows the server's public URL. */
  link?: { label: string; path: string };
  /** One of a case's stored PDFs, under the name that the reader sees. */
  attachment?: { caseId: string; file: string; as: string };
}

export interface MailStanding extends Standing {
  phase: 'pending' | 'sent' | 'failed';
}
