// Draws an uploaded PDF on the empty sheets that the server sent.

const PDF_JS = '/assets/pdfjs';
// Wider than a phone, so that small print is sharp when it is zoomed into.
const CANVAS_WIDTH = 1400;
const MOST_CANVAS_HEIGHT = 4000;

/** Keeps the box on its page, as the seal will. */
export function placeBox(element, { x, y, width, height }) {
  Object.assign(element.style, {
    left: `${Math.min(x, 100 - width)}%`,
    top: `${Math.min(y, 100 - height)}%`,
    width: `${width}%`,
    height: `${height}%`,
  });
}

/** `source` is `{ url }` or `{ data }`. */
export async function drawPdf(container, source) {
  const sheets = [...container.querySelectorAll('.pdf-page')];
  for (const sheet of sheets) sheet.style.aspectRatio = sheet.dataset.shape;
  for (const field of container.querySelectorAll('[data-box]'))
    placeBox(field, JSON.parse(field.dataset.box));

  const pdf = await openPdf(source);
  const watcher = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        // A long file would otherwise take more memory than a phone gives a page.
        target.querySelector('canvas')?.remove();
        if (isIntersecting) drawPage(pdf, sheets.indexOf(target) + 1, target);
      }
    },
    { rootMargin: '150% 0px' },
  );
  for (const sheet of sheets) watcher.observe(sheet);
  for (const [index, sheet] of sheets.entries()) await addSpokenText(pdf, index + 1, sheet);
}

async function openPdf(source) {
  const { GlobalWorkerOptions, getDocument } = await import(`${PDF_JS}/legacy/build/pdf.min.mjs`);
  GlobalWorkerOptions.workerSrc = `${PDF_JS}/legacy/build/pdf.worker.min.mjs`;

  const folder = (name) => new URL(`${PDF_JS}/${name}/`, location.href).href;
  return getDocument({
    ...source,
    isEvalSupported: false,
    cMapUrl: folder('cmaps'),
    standardFontDataUrl: folder('standard_fonts'),
    wasmUrl: folder('wasm'),
    iccUrl: folder('iccs'),
  }).promise;
}

async function drawPage(pdf, number, sheet) {
  const canvas = document.createElement('canvas');
  sheet.prepend(canvas);

  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const viewport = page.getViewport({ scale: Math.min(CANVAS_WIDTH / width, MOST_CANVAS_HEIGHT / height) });
  Object.assign(canvas, { width: viewport.width, height: viewport.height });

  await page.render({ canvas, viewport }).promise;
  canvas.dataset.drawn = '';
}

/** A canvas says nothing to a screen reader, or to the browser's search. */
async function addSpokenText(pdf, number, sheet) {
  const { items } = await (await pdf.getPage(number)).getTextContent();
  const text = items.map(({ str, hasEOL }) => str + (hasEOL ? '\n' : '')).join('');

  sheet.prepend(Object.assign(document.createElement('p'), { className: 'unseen', textContent: text }));
}

for (const container of document.querySelectorAll('[data-pdf]'))
  drawPdf(container, { url: container.dataset.pdf });
