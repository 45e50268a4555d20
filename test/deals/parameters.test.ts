import { expect, test } from '@jest/globals';
import { loadOwnPaperFrame } from '../../src/documents/templates/load-templates.js';
import { fitParameters } from '../../src/domain/deal/parameters.js';

const template = await loadOwnPaperFrame();

test.each([
  ['2027-03-01', '2027-03-01'],
  ['2027/3/1', '2027-03-01'],
  ['2027-03-01T00:00:00Z', '2027-03-01'],
  ['1 March 2027', '2027-03-01'],
  ['1st of MARCH, 2027', '2027-03-01'],
  ['Mar. 1, 2027', '2027-03-01'],
  ['01-Mar-2027', '2027-03-01'],
  ['1 de enero de 2027', '2027-01-01'],
  ['31.03.2027', '2027-03-31'],
  ['3/31/2027', '2027-03-31'],
  ['3/3/2027', '2027-03-03'],
  ['the day of the last signature', 'the day of the last signature'],
])('the date %s is read as %s', (typed, read) => {
  expect(fitParameters(template, { effectiveDate: typed })).toEqual(new Map([['effectiveDate', read]]));
});

test.each([
  ['03/04/2027', 'two different days'],
  ['2027-02-30', 'no day'],
  ['31 April 2027', 'no day'],
  ['31/03/27', 'full year'],
])('the date %s is refused', (typed, words) => {
  expect(fitParameters(template, { effectiveDate: typed })).toMatchObject({
    field: 'parameters.effectiveDate',
    message: expect.stringContaining(words),
  });
});

test('a name is found in any case and with any separator, and an unknown one is refused with the known ones', () => {
  expect(fitParameters(template, { party_a_address: 'Here' })).toEqual(new Map([['partyAAddress', 'Here']]));
  expect(fitParameters(template, { partyAAddress: 'Here', 'Party A address': 'There' })).toMatchObject({
    refused: 'repeated_parameter',
  });
  expect(fitParameters(template, { fee: '9' })).toMatchObject({
    field: 'parameters.fee',
    message: expect.stringContaining('effectiveDate'),
  });
});
