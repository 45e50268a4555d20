import type { Numbering } from './tree.js';

const ROMAN_NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_ROMAN = 3999;

/** A list item's number as a browser spells it. What letters or numerals cannot express stays in digits. */
export function spellNumber(number: number, numbering: Numbering | undefined): string {
  if (!numbering || !Number.isInteger(number) || number < 1 || number > LARGEST_ROMAN) return String(number);

  const spelt = numbering.toLowerCase() === 'a' ? inLetters(number) : inRoman(number);
  return numbering === 'A' || numbering === 'I' ? spelt.toUpperCase() : spelt;
}

function inLetters(number: number): string {
  if (number === 0) return '';
  return (
    inLetters(Math.floor((number - 1) / 26)) + String.fromCharCode('a'.charCodeAt(0) + ((number - 1) % 26))
  );
}

function inRoman(number: number): string {
  const largest = ROMAN_NUMERALS.find(([, value]) => value <= number);
  return largest ? largest[0] + inRoman(number - largest[1]) : '';
}
