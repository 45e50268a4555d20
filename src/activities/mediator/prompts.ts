import { readFileSync } from 'node:fs';
import type { Mediation } from '../../domain/mediation/mediation.js';
import { packageFile } from '../../package-files.js';
import type { Question } from './model.js';

const texts = new Map<string, string>();

/** The mediator's standing instructions, followed by those for one task. Nothing that a party wrote goes in here. */
export function systemPrompt(
  { style, arbiter }: Mediation,
  task: Question['purpose'],
  schema?: object,
): string {
  const instructions = arbiter?.instructions ? fill('instructions', { text: arbiter.instructions }) : '';

  return [
    fill('mediator', { style: fill(`styles/${style}`), instructions }),
    fill(task, { schema: JSON.stringify(schema) }),
  ].join('\n\n');
}

function fill(name: string, values: Record<string, string | undefined> = {}): string {
  const text = texts.get(name) ?? readFileSync(packageFile('assets', 'prompts', `${name}.md`), 'utf8');
  texts.set(name, text);

  return text.replace(/\{\{(\w+)\}\}/g, (_whole, key: string) => values[key] ?? '').trim();
}
