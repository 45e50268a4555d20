import { PDF } from '@libpdf/core';
import { chromium } from 'playwright-core';
import { readHtml } from '../../../dist/documents/html/read-html.js';
import { openPress } from '../../../dist/documents/press.js';
import { generateSealIdentity } from '../../../dist/documents/seal/identity.js';
import { findChromium } from '../../../scripts/testing/system-tools.js';
import { times } from '../../engine/numbers.js';
import { inRotation, rateOf } from '../load.js';
import { atLeast, besideFloor, interleave } from '../results.js';
import { fivePages } from '../work/envelopes.js';

const ROUNDS = 5;
const WARM_UPS = 3;
const DOCUMENTS = 30;

// Chromium prints in whichever serif the machine has, so it takes the first of these sizes that gives five pages.
const POINT_SIZES = [10, 9.5, 10.5, 9, 11, 8.5, 11.5, 12];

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

  function nextDocument() {
    const blocks = readHtml(nextHtml(), 'content');
    return { title: 'Services agreement', language: 'en', footer: `Contract ${number}`, blocks };
  }

  const at = new Date().toISOString();
  const seal = () => press.renderSealed(nextDocument(), { at, reason: 'Signed by all parties' });

  function typesetOnly() {
    const next = inRotation(times(DOCUMENTS, nextDocument));
    return rateOf(DOCUMENTS, 1, () => press.render(next(), at));
  }

  async function print(points) {
    const style = `@page { size: A4; margin: 25mm } body { font: ${points}pt/1.45 serif }`;
    await page.setContent(`<style>${style}</style>${nextHtml()}`);
    return page.pdf({ preferCSSPageSize: true });
  }

  if (!(await hasFivePages(seal()))) throw new Error('Pacta did not make five pages of the contract.');
  const points = await findPointSize(print);

  const sides = {
    pacta: () => rateOf(DOCUMENTS, 1, seal),
    floor: () => rateOf(DOCUMENTS, 1, () => print(points)),
    typesetting: typesetOnly,
  };
  const rates = await interleave(ROUNDS, sides, WARM_UPS);

  const common = { floor: rates.floor, unit: 'a second' };
  return [
    besideFloor('Five pages rendered and sealed', { ...common, pacta: rates.pacta, target: atLeast(3) }),
    besideFloor('Five pages typeset only', { ...common, pacta: rates.typesetting }),
  ];
}

async function findPointSize(print) {
  for (const points of POINT_SIZES) if (await hasFivePages(print(points))) return points;
  throw new Error('Chromium makes five pages of the contract at no usual size.');
}

async function hasFivePages(making) {
  return (await PDF.load(await making)).getPageCount() === 5;
}
