import { foldToLine } from '../text.js';
import type { Party } from './mediation.js';
import { MEDIATOR_NAME } from './transcript.js';

// Cyrillic and Greek letters, and digits, under the Latin letter that they pass for in either case.
const LOOKALIKES: Record<string, string> = {
  a: 'аαɑ@',
  b: 'вβь',
  c: 'сϲ',
  d: 'ԁ',
  e: 'еε3',
  h: 'нһη',
  i: 'іιıӏl1|!',
  j: 'ј',
  k: 'кκ',
  m: 'мμ',
  n: 'ν',
  o: 'оοօ0',
  p: 'рρ',
  r: 'г',
  s: 'ѕ',
  t: 'тτ',
  x: 'хχ',
  y: 'уυ',
};
const LATIN_FOR = new Map(
  Object.entries(LOOKALIKES).flatMap(([latin, others]) => [...others].map((other) => [other, latin])),
);

/** The name under which a newcomer appears: their own, marked with their place if it could pass for another's. */
export function distinctName(wanted: string, others: Pick<Party, 'name'>[]): string {
  const place = others.length + 1;
  const taken = others.map(({ name }) => appearanceOf(name));

  // Brackets could close the mediator's `[next: …]` tag, and direction marks could reorder the text around the name.
  const plain = wanted
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replace(/\p{Bidi_Control}/gu, '');
  let name = appearanceOf(plain) === '' && !/\p{S}/u.test(plain) ? `Party ${place}` : foldToLine(plain);

  if (appearanceOf(name).includes(appearanceOf(MEDIATOR_NAME))) name = `${name} (party ${place})`;
  while (taken.includes(appearanceOf(name))) name = `${name} (party ${place})`;
  return name;
}

/** Equal for two names that a reader could take for one. */
function appearanceOf(name: string): string {
  const letters = [...name.normalize('NFKD').toLowerCase()].map((letter) => LATIN_FOR.get(letter) ?? letter);
  return letters
    .join('')
    .replace(/[^\p{L}\p{N}\p{So}]|\p{Default_Ignorable_Code_Point}/gu, '')
    .replaceAll('rn', 'm');
}
