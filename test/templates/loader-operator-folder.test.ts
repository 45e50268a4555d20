import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { fillTemplate } from '../../src/documents/library/fill-template.js';
import { type LibraryTemplate, loadLibrary } from '../../src/documents/library/load-library.js';
import { OperatorError } from '../../src/operator-error.js';
import { packageFile } from '../../src/package-files.js';

type Files = Record<string, string | Buffer>;

const TEMPLATE = `category: renting
parties: [owner, guest]
parameters:
  fee: money
`;

const WORDING = `title: Café Table Hire
description: Reserves a table.
roles:
  owner: Owner
  guest: Guest
blanks:
  fee: Fee
clauses:
  price:
    title: Price
    text: |
      The Guest shall pay on arrival.

      The fee is {{fee}}.
  notices: shared
`;

const SHARED = readFileSync(packageFile('templates', 'library', 'shared', 'en.yaml'), 'utf8');
const TABLE: Files = { 'table/template.yaml': TEMPLATE, 'table/en.yaml': WORDING };

const scratch = mkdtempSync(join(tmpdir(), 'pacta-library-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function folderWith(files: Files): string {
  const folder = mkdtempSync(join(scratch, 'operator-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function loadTemplate(id: string, folder: string): Promise<LibraryTemplate> {
  const template = (await loadLibrary(folder)).find(id);
  if (!template) throw new Error(`The library has no "${id}".`);
  return template;
}

async function faultIn(files: Files): Promise<string> {
  const folder = folderWith({ ...TABLE, ...files });
  const outcome = await loadLibrary(folder).catch((error: unknown) => error);

  if (!(outcome instanceof OperatorError)) throw new Error('The folder was not refused.', { cause: outcome });
  return outcome.message.replace(`${folder}/`, '');
}

describe('an operator’s folder', () => {
  test('adds a template, which is listed in its own language and without the notice', async () => {
    const library = await loadLibrary(folderWith(TABLE));
    const listing = await library.list('en');

    expect(listing).toHaveLength(46);
    expect(listing.find(({ id }) => id === 'table')).toMatchObject({
      name: 'Café Table Hire',
      categoryName: 'Renting',
      availableLanguages: ['en'],
      notice: null,
      variables: [
        { id: 'owner_name', label: 'Owner name', type: 'text' },
        { id: 'owner_address', label: 'Owner address', type: 'text' },
        { id: 'guest_name', label: 'Guest name', type: 'text' },
        { id: 'guest_address', label: 'Guest address', type: 'text' },
        { id: 'fee', label: 'Fee', type: 'money' },
      ],
    });
    expect((await library.list('pl')).find(({ id }) => id === 'table')?.language).toBe('en');
  });

  test('replaces a built-in template in every language, so that no old terms survive in one', async () => {
    const dpa = await loadTemplate(
      'dpa',
      folderWith({ 'dpa/template.yaml': TEMPLATE, 'dpa/en.yaml': WORDING }),
    );

    expect((await fillTemplate(dpa, 'en', {})).title).toBe('Café Table Hire');
    await expect(fillTemplate(dpa, 'de', {})).rejects.toThrow('The template "dpa" has no text in "de".');
  });

  test('replaces the shared clauses of the built-in templates', async () => {
    const shared = SHARED.replace('title: Notices', 'title: Communications');
    const loan = await loadTemplate('loan', folderWith({ 'shared/en.yaml': shared }));

    expect((await loan.wordingIn('en')).clauses.map(({ title }) => title)).toContain('Communications');
  });

  test('may hold links, notes and what editors and archivers leave behind', async () => {
    const folder = folderWith({ 'README.md': '', '.git/config': '', '__MACOSX/._table': '' });
    const elsewhere = folderWith({ ...TABLE, 'table/._en.yaml': '', 'table/en.yaml~': '' });
    symlinkSync(join(elsewhere, 'table'), join(folder, 'table'));

    expect((await loadTemplate('table', folder)).availableLanguages).toEqual(['en']);
  });

  test('must exist', async () => {
    await expect(loadLibrary(join(scratch, 'absent'))).rejects.toThrow(
      'absent: This folder of templates is missing',
    );
  });
});

describe('a file loads the same when it is saved with', () => {
  test.each<[string, string | Buffer]>([
    ['a byte-order mark', `\ufeff${WORDING}`],
    ['CRLF', WORDING.replaceAll('\n', '\r\n')],
    ['UTF-16 LE', Buffer.from(`\ufeff${WORDING}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${WORDING}`, 'utf16le').swap16()],
    ['decomposed accents', WORDING.normalize('NFD')],
  ])('%s', async (_form, content) => {
    const plain = await loadTemplate('table', folderWith(TABLE));
    const saved = await loadTemplate('table', folderWith({ ...TABLE, 'table/en.yaml': content }));

    expect(await saved.wordingIn('en')).toEqual(await plain.wordingIn('en'));
  });
});

describe('a bad file is reported at the start, with its name and line', () => {
  test.each([
    ['{{fee}}', '{{fees}}', '14: There is no parameter "fees".'],
    ['{{fee}}', '{{fee}', '14: A placeholder needs two braces on each side.'],
    ['{{fee}}', '{{fee}} for {{partyA}}', '14: There is no parameter "partyA".'],
    ['{{fee}}', '{{fee}} under {{#cost}}', '14: There is no clause or annex "cost".'],
    ['{{fee}}', 'small', '7: No clause uses {{fee}}.'],
    ['The fee', '[if SPAIN] The fee', '14: Only a negotiable template can have conditions.'],
    ['  guest: Guest\n', '', '3: The role of "guest" is missing.'],
    ['guest: Guest', 'gest: Guest', '5: template.yaml has no party "gest".'],
    ['fee: Fee', 'cost: Fee', '7: template.yaml has no parameter "cost".'],
    ['title: Price', 'title:', '10: clauses.price.title: This is missing.'],
    ['fee: Fee', 'fee:\u00a0Fee', '7: Replace the no-break space after the colon with an ordinary space.'],
    ['title: Café', '```yaml\ntitle: Café', '1: Remove this line of backticks.'],
    ['title: Price', 'titel: Price', '10: clauses.price.titel: No such key is known here.'],
    ['notices:', 'invoices:', '15: This shared clause needs the parameter "payment_days" in template.yaml.'],
  ])('%j written as %j', async (right, wrong, fault) => {
    expect(await faultIn({ 'table/en.yaml': WORDING.replace(right, wrong) })).toBe(`table/en.yaml:${fault}`);
  });

  test.each<[string, Files, string]>([
    [
      'Windows-1252',
      { 'table/en.yaml': Buffer.from(WORDING, 'latin1') },
      'table/en.yaml:1: A character cannot be read. Save the file as UTF-8.',
    ],
    [
      'an unknown type',
      { 'table/template.yaml': TEMPLATE.replace('money', 'cash') },
      'table/template.yaml:4: parameters.fee:',
    ],
    [
      'a parameter that a party already has',
      { 'table/template.yaml': `${TEMPLATE}  guest_name: text\n` },
      'table/template.yaml:5: Remove "guest_name"',
    ],
    [
      'a translation with another clause',
      { 'table/de.yaml': WORDING.replace('notices:', 'general:') },
      'table/de.yaml:15: en.yaml has "notices" in this place.',
    ],
    [
      'a shared file that lacks a clause which a built-in template uses',
      { 'shared/en.yaml': SHARED.replace('  severability:', '  severance:') },
      'There is no clause "severability" in shared/en.yaml.',
    ],
    [
      'a shared clause that does not exist',
      { 'table/en.yaml': WORDING.replace('notices:', 'constructor:') },
      'table/en.yaml:15: There is no clause "constructor" in',
    ],
    [
      'a misnamed file',
      { 'table/de.yml': WORDING },
      'table/de.yml: Name this file one of template.yaml, de.yaml',
    ],
    ['a file outside any template', { 'table.yaml': WORDING }, 'table.yaml: Move this file into a folder'],
    ['a misnamed folder', { 'My Table/en.yaml': WORDING }, "My Table: Name a template's folder"],
    ['no template.yaml', { 'dpa/en.yaml': WORDING }, 'dpa/template.yaml: This file is missing'],
    ['an empty file', { 'table/en.yaml': '' }, 'table/en.yaml:1: This file is empty.'],
    ['no text', { 'chair/template.yaml': TEMPLATE }, 'chair: This template has no text.'],
  ])('%s', async (_what, files, fault) => {
    expect(await faultIn(files)).toContain(fault);
  });
});
