import { runOnPdf } from '../../support/pdf.js';

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Where a pure colour lies on the page as Poppler shows it, in whole percentages from the top left. */
export function areaOfColour(pdf: Uint8Array, colour: 'red' | 'blue', page = 1): Area {
  const options = ['-cropbox', '-scale-to', '1000', '-f', String(page), '-l', String(page)];
  const { stdout } = runOnPdf(pdf, 'pdftoppm', (file) => [...options, file]);
  const [header = '', width, height] = /^P6\s(\d+) (\d+)\s255\s/.exec(stdout.toString('latin1', 0, 30)) ?? [];
  const pixel = Buffer.from(colour === 'red' ? [255, 0, 0] : [0, 0, 255]);
  const pixels = stdout.subarray(header.length);
  const area = { left: 100, top: 100, right: 0, bottom: 0 };

  for (let at = pixels.indexOf(pixel); at !== -1; at = pixels.indexOf(pixel, at + 1)) {
    if (at % 3 !== 0) continue;

    const x = Math.round((100 * ((at / 3) % Number(width))) / Number(width));
    const y = Math.round((100 * Math.floor(at / 3 / Number(width))) / Number(height));
    area.left = Math.min(area.left, x);
    area.top = Math.min(area.top, y);
    area.right = Math.max(area.right, x);
    area.bottom = Math.max(area.bottom, y);
  }
  return area;
}

/** Every word with its place, in points from the top left of its page. */
export function wordsOf(pdf: Uint8Array): (Area & { text: string })[] {
  const { report } = runOnPdf(pdf, 'pdftotext', (file) => ['-bbox', file, '-']);
  const words = report.matchAll(/<word xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g);

  return [...words].map(([, left, top, right, bottom, text = '']) => ({
    text,
    left: Number(left),
    top: Number(top),
    right: Number(right),
    bottom: Number(bottom),
  }));
}

export function fontsOf(pdf: Uint8Array): string[] {
  const { report } = runOnPdf(pdf, 'pdffonts', (file) => [file]);
  return [...report.matchAll(/^[A-Z]{6}\+([A-Za-z]+)/gm)].map(([, family = '']) => family);
}
