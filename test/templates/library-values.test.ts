import { describe, expect, test } from '@jest/globals';
import { fillTemplate } from '../../src/documents/library/fill-template.js';
import type { LibraryPhrases, VariableType } from '../../src/documents/library/library-template.js';
import { loadLibrary } from '../../src/documents/library/load-library.js';
import { printValue } from '../../src/documents/library/print-value.js';
import type { Inline } from '../../src/documents/tree.js';

const dpa = (await loadLibrary()).find('dpa');
if (!dpa) throw new Error('The library has no dpa.');

const english = (await dpa.wordingIn('en')).phrases;
const german: LibraryPhrases = { ...english, locale: 'de-DE', date: 'DAY. MONTH YEAR' };

function print(typed: string, type: VariableType, phrases = english): string {
  return printValue(typed, type, phrases).replaceAll('\u00a0', ' ');
}

describe('a value with one reading prints in the convention of the language', () => {
  test.each<[VariableType, string, string, string]>([
    ['date', '2027-04-03', '3 April 2027', '3. April 2027'],
    ['date', '30.4.2027', '30 April 2027', '30. April 2027'],
    ['date', '04/30/2027', '30 April 2027', '30. April 2027'],
    ['date', '04/04/2027', '4 April 2027', '4. April 2027'],
    ['money', '12500.5 EUR', 'EUR 12,500.50', '12.500,50 EUR'],
    ['money', '€1.234,56', '€1,234.56', '1.234,56 €'],
    ['money', '$1,234,567', '$1,234,567', '1.234.567 $'],
    ['money', "CHF 12'500.00", 'CHF 12,500.00', '12.500,00 CHF'],
    ['money', '12 500 zł', 'zł 12,500', '12.500 zł'],
    ['money', '0.125 EUR', 'EUR 0.125', '0,125 EUR'],
    ['money', '2500', '2,500', '2.500'],
    ['money', '9007199254740993.10', '9,007,199,254,740,993.10', '9.007.199.254.740.993,10'],
    ['number', '37,5', '37.5', '37,5'],
    ['percent', '7.5', '7.5%', '7,5 %'],
    ['percent', '99,95 %', '99.95%', '99,95 %'],
  ])('%s %s', (type, typed, inEnglish, inGerman) => {
    expect(print(typed, type)).toBe(inEnglish);
    expect(print(typed, type, german)).toBe(inGerman);
  });

  test('the first of a month may have a form of its own', () => {
    const phrases = { ...english, firstDay: '1er' };

    expect(print('2027-04-01', 'date', phrases)).toBe('1er April 2027');
    expect(print('2027-04-11', 'date', phrases)).toBe('11 April 2027');
  });
});

describe('any other value prints as typed', () => {
  test.each<[VariableType, string]>([
    ['date', '03/04/2027'],
    ['date', '2027-02-30'],
    ['date', '30.04.27'],
    ['date', 'on completion'],
    ['money', '1.500 EUR'],
    ['money', '€1,500'],
    ['money', '1.234.56 EUR'],
    ['money', '$5000 CAD'],
    ['money', '5000 NET'],
    ['money', '5000 EUR a year'],
    ['number', '1,500'],
    ['number', '007'],
    ['percent', 'base rate plus 2%'],
    ['text', '2027-04-03'],
  ])('%s %s', (type, typed) => {
    expect(print(typed, type)).toBe(typed);
    expect(print(typed, type, german)).toBe(typed);
  });

  test('an ambiguous percentage keeps its digits and still gets its sign', () => {
    expect(print('4.125', 'percent', german)).toBe('4.125 %');
  });
});

describe('filling a template', () => {
  const runsWith = async (values: Record<string, string>): Promise<Inline[]> => {
    const { blocks } = await fillTemplate(dpa, 'en', values);
    return blocks.flatMap((block) => ('content' in block ? block.content : []));
  };
  const textWith = async (values: Record<string, string>): Promise<string> =>
    (await runsWith(values)).map(({ text }) => text).join('');

  test('counts what was filled, reports what is unknown and names the roles', async () => {
    const values = { controller_name: 'Acme', processor_name: ' ', colour: 'red', constructor: 'x' };

    expect(await fillTemplate(dpa, 'en', values)).toMatchObject({
      title: 'Data Processing Agreement',
      signatureFields: [{ label: 'Controller' }, { label: 'Processor' }],
      variablesFilled: 1,
      variablesAvailable: 12,
      unknownVariables: ['colour', 'constructor'],
    });
  });

  test('a value of nothing but spaces leaves the blank visible', async () => {
    expect(await textWith({ processor_name: ' \n' })).toContain('[Processor name: ________________]');
  });

  test('a value is text, whatever notation it resembles', async () => {
    const value = '**Bold** <b>tag</b> {{courts}} $& "quoted"\n\n- item';

    expect(await runsWith({ data_subjects: value, courts: 'Lyon' })).toContainEqual({ text: value });
  });

  test('a value that ends a sentence with its own full stop gets no second one', async () => {
    const text = await textWith({ subprocessors: 'Acme Inc.' });

    expect(text).toContain('these are: Acme Inc.');
    expect(text).not.toContain('..');
  });

  test('a reference prints the letter of its annex', async () => {
    expect(await textWith({})).toContain('at least those in Annex B.');
  });
});
