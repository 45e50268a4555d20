import type { JSX } from 'preact';
import { readFile } from '../../../db/cases/files.js';
import type { Database } from '../../../db/database.js';
import { titled } from '../../../documents/envelope/signed-document.js';
import { fileNameOf } from '../../../documents/file-names.js';
import { DocumentView } from '../../../documents/html/document-view.js';
import type { InspectedPdf } from '../../../documents/pdf/inspect-pdf.js';
import { ENVELOPE, ENVELOPE_FILES, type Envelope, type Signer } from '../../../domain/envelope/envelope.js';
import { fillIn, type Language, TEXTS } from '../../../domain/envelope/languages.js';
import { Refused } from '../../../domain/refusal.js';
import { Download } from '../../http/route.js';
import type { PageAnswer } from '../page.js';

export const PAPER_STYLES = ['document.css', 'sign-paper.css'];

interface Reading {
  /** Where the page serves an uploaded PDF. */
  originalPath: string;
  language: Language;
  /** Whose fields stand out. */
  reader?: Signer | undefined;
}

/** The envelope's document, from the same stored file that is sealed. */
export async function viewPaper(db: Database, envelope: Envelope, reading: Reading): Promise<JSX.Element> {
  const display = JSON.parse(
    (await readFile(db, envelope.id, ENVELOPE_FILES.displayOf(envelope))).toString(),
  );

  if (envelope.pdfPages === null) {
    return (
      <div class="paper" lang={envelope.language}>
        <DocumentView blocks={titled(envelope.title, display)} />
      </div>
    );
  }

  return (
    <div class="stack" data-pdf={reading.originalPath}>
      <p>
        <a href={reading.originalPath}>{TEXTS[reading.language].page.openOriginal}</a>
      </p>
      <PdfPages {...reading} pages={display} signers={envelope.signers} />
    </div>
  );
}

/** Empty sheets of the right shape, on which `sign-paper.js` draws the pages. */
export function PdfPages({
  pages,
  language,
  signers = [],
  reader,
}: Pick<InspectedPdf, 'pages'> & Pick<Reading, 'language' | 'reader'> & { signers?: Signer[] }): JSX.Element {
  const fieldsOn = (number: number): JSX.Element[] =>
    signers.flatMap((signer) =>
      signer.placements
        .filter(({ page }) => page === number)
        .map((box) => (
          <span
            class={signer.id === reader?.id ? 'pdf-field own' : 'pdf-field'}
            data-box={JSON.stringify(box)}
          >
            <bdi>{signer.name}</bdi>
          </span>
        )),
    );

  return (
    <div class="pdf">
      {pages.map(({ width, height }, index) => (
        <section
          class="pdf-page"
          data-shape={`${width} / ${height}`}
          aria-label={fillIn(TEXTS[language].page.pageNumber, { number: String(index + 1) })}
        >
          {fieldsOn(index + 1)}
        </section>
      ))}
    </div>
  );
}

export async function downloadOriginal(db: Database, envelope: Envelope): Promise<PageAnswer> {
  if (envelope.pdfPages === null) throw new Refused(ENVELOPE.notFound);

  const bytes = await readFile(db, envelope.id, ENVELOPE_FILES.contentOf(envelope));
  return {
    download: new Download(bytes, fileNameOf(envelope.title, 'pdf'), 'inline'),
    type: 'application/pdf',
  };
}
