/** The blocks that Pacta's own records share: the certificate, the award and a mediation's record. */
import type { Block } from '../tree.js';

/** Leaves out a label without a value. */
export function facts(values: Record<string, string | null | undefined | false>): Block {
  return {
    type: 'facts',
    facts: Object.entries(values).flatMap(([label, value]) => (value ? [{ label, value }] : [])),
  };
}

export function heading(text: string, level = 2): Block {
  return { type: 'heading', level, content: [{ text }] };
}

export function paragraph(text: string): Block {
  return { type: 'paragraph', align: 'left', content: [{ text }] };
}
