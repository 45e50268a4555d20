import { PDF } from '@libpdf/core';
import { chromium } from 'playwright-core';
import { readHtml } from '../../../dist/documents/html/read-html.js';
import { openPress } from '../../../dist/documents/press.js';
import { generateSealIdentity } from '../../../dist/documents/seal/identity.js';
import { findChromium } from '../../../scripts/testing/system-tools.js';
import { rateOf } from '../load.js';
import { atLeast, besideFloor, interleave } from '../results.js';
import { fivePages } from '../work/envelopes.js';

const ROUNDS = 5;
const DOCUMENTS = 20;

const STYLE = `<style>
  @page { size: A4; margin: 25mm }
  body { font: 10pt/1.45 serif }
</style>`;

export async function measurePdf(rig) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('The row pdf needs Chromium on the PATH, or in PACTA_TEST_CHROMIUM.');

  const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
  rig.atEnd(() => browser.close());
  const page = await browser.newPage();

  const press = openPress(await generateSealIdentity());
  rig.atEnd(() => press.close());

  let number = 0;
  const nextHtml = () => fivePages(++number);

  function seal() {
    const blocks = readHtml(nextHtml(), 'content');
    const document = { title: 'Services agreement', language: 'en', footer: `Contract ${number}`, blocks };
    return press.renderSealed(document, { at: new Date().toISOString(), reason: 'Signed by all parties' });
  }

  async function print() {
    await page.setContent(STYLE + nextHtml());
    return page.pdf({ preferCSSPageSize: true });
  }

  await requireFivePages('Pacta', await seal());
  await requireFivePages('Chromium', await print());

  const rates = await interleave(ROUNDS, {
    pacta: () => rateOf(DOCUMENTS, 1, seal),
    floor: () => rateOf(DOCUMENTS, 1, print),
  });

  return [besideFloor('Five pages rendered and sealed', { ...rates, unit: 'a second', target: atLeast(3) })];
}

async function requireFivePages(maker, bytes) {
  const pages = (await PDF.load(bytes)).getPageCount();
  if (pages !== 5) throw new Error(`${maker} made ${pages} pages of the contract, and should have made 5.`);
}
