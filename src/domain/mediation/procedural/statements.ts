/**
 * Finds the concrete statements in a party's message. It reads forms of words and understands nothing, so it errs
 * towards finding too little: consent above all is read only from a sentence that says nothing else.
 */
import { foldToLine } from '../../text.js';

export type Statement =
  | { act: 'propose'; topic: string | null; text: string }
  | { act: 'agree' | 'drop'; about: number[] | { title: string } | 'all' | 'last' };

export const MONEY_TOPIC = 'Money';

const LONGEST_TERM = 400;
const MOST_STATEMENTS = 12;
const MOST_LINES = 200;

const BULLET = /^(?:[-*•–]|\d{1,2}[.)])\s+/;
const TOPIC_AND_TERM =
  /^(\p{L}[\p{L}\p{M}\p{N}'’&/-]*(?: [\p{L}\p{M}\p{N}'’&/-]+){0,3}) ?[:：](?!\/\/|\d\d\b) ?(.+)$/u;
const NO_TOPIC = /^(?:i|we|my|our|here|hi|hello|dear|note|ps|mediator|party)\b/i;
const PROPOSING =
  /\b(?:(?:i|we)(?: would|['’]d)? (?:propose|suggest|offer|want|ask|request|prefer|like to)|(?:i|we)(?: will|['’]ll| can| could| am willing| are willing)(?!['’]t| not| never)|i['’]m willing|(?:we|you) should|let['’]?s|(?:how|what) about|my (?:proposal|offer))\b/i;
const MONEY =
  /\p{Sc} ?\d|\d ?(?:\p{Sc}|(?:euros?|dollars?|pounds?|eur|usd|gbp|chf)\b)|\b(?:eur|usd|gbp|chf) ?\d/iu;

const VERDICT =
  /^(?:(?:yes|ok|okay|no),? )?(?:(?:i|we|please) )?(agreed?|accept(?:ed)?|drop|reject|remove|withdraw|disagree)\b:? ?(?:to |with |on )?(.*?)[.!]*$/i;
const NUMBERS = /^(?:terms? |numbers? )?#?\d{1,3}(?:(?:,? and |, ?| ?& ?| )#?\d{1,3})*$/i;

export function statementsIn(message: string): Statement[] {
  return message.split('\n', MOST_LINES).map(foldToLine).flatMap(statementsInLine).slice(0, MOST_STATEMENTS);
}

export function mentionsMoney(text: string): boolean {
  return MONEY.test(text);
}

function sentencesOf(text: string): string[] {
  return text.split(/(?<=[.!?。])\s+/).filter((sentence) => sentence !== '');
}

function statementsInLine(typed: string): Statement[] {
  const sentences = sentencesOf(typed.replace(BULLET, '').replaceAll('**', ''));
  const verdicts: Statement[] = [];

  // Verdicts may lead up to a term, as in "Drop 1. Rent: 400".
  for (const sentence of sentences) {
    const verdict = verdictIn(sentence);
    if (!verdict) break;
    verdicts.push(verdict);
  }

  const rest = sentences.slice(verdicts.length);
  return [...verdicts, ...termsIn(rest, verdicts.length === 0 && BULLET.test(typed))];
}

function termsIn(sentences: string[], isListed: boolean): Statement[] {
  const line = sentences.join(' ');
  const [, topic, text] = TOPIC_AND_TERM.exec(line) ?? [];

  if (topic && text && !NO_TOPIC.test(topic)) return proposal(topic, text);
  if (isListed) return proposal(null, line);
  return sentences.flatMap(
    (sentence) => verdictIn(sentence) ?? (PROPOSING.test(sentence) ? proposal(null, sentence) : []),
  );
}

function verdictIn(sentence: string): Statement | undefined {
  if (sentence.length > LONGEST_TERM) return undefined;

  const [, verb, object = ''] = VERDICT.exec(sentence) ?? [];
  if (!verb) return undefined;

  const act = /^(agree|accept)/i.test(verb) ? 'agree' : 'drop';
  const title = /^["“](.+)["”]$/.exec(object)?.[1];

  if (NUMBERS.test(object)) return { act, about: (object.match(/\d+/g) ?? []).map(Number) };
  if (/^(all|all terms|everything)$/i.test(object)) return { act, about: 'all' };
  if (title) return { act, about: { title } };
  return object === '' ? { act, about: 'last' } : undefined;
}

/** Sums without a topic share one, so that two different sums are seen to clash. */
function proposal(topic: string | null, text: string): Statement[] {
  if (text === '' || text.length > LONGEST_TERM) return [];
  return [{ act: 'propose', topic: topic ?? (mentionsMoney(text) ? MONEY_TOPIC : null), text }];
}
