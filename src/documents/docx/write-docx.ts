import { Footer, Packer, PageNumber, Paragraph, Tab, TextRun, Document as WordDocument } from 'docx';
import { printable } from '../plain-text.js';
import type { Document } from '../tree.js';
import { HAIRLINE, PAGE, stylesFor, TEXT_WIDTH } from './look.js';
import { writeBlocks } from './write-blocks.js';
import { textRuns } from './write-text.js';

export const DOCX_MEDIA_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

/** The same content as the PDF, for editing. It carries no seal, and its bytes differ from call to call. */
export function writeDocx({ title, language, footer, blocks }: Document): Promise<Buffer> {
  const { width, height, margin } = PAGE;

  const document = new WordDocument({
    title: printable(title),
    creator: 'Pacta',
    lastModifiedBy: 'Pacta',
    styles: stylesFor(language),
    sections: [
      {
        properties: {
          page: {
            size: { width, height },
            margin: { top: margin, right: margin, bottom: margin, left: margin },
          },
        },
        footers: { default: footerOf(footer) },
        children: writeBlocks(blocks, { width: TEXT_WIDTH, indent: 0, style: 'Body' }),
      },
    ],
  });
  return Packer.toBuffer(document);
}

function footerOf(text: string): Footer {
  const pageNumber = [new Tab(), PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES].map(
    (part) => new TextRun({ children: [part] }),
  );

  const line = new Paragraph({
    style: 'Footer',
    border: { top: { ...HAIRLINE, space: 6 } },
    tabStops: [{ type: 'right', position: TEXT_WIDTH }],
    children: [...textRuns(text), ...pageNumber],
  });
  return new Footer({ children: [line] });
}
