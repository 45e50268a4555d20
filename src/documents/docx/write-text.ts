import {
  ExternalHyperlink,
  ImageRun,
  type IParagraphOptions,
  type IRunOptions,
  Paragraph,
  type ParagraphChild,
  TextRun,
} from 'docx';
import { directionalStretches, isRightToLeft } from '../direction.js';
import { safeLink } from '../html/links.js';
import { printable, textOfRuns } from '../plain-text.js';
import type { Inline, Picture } from '../tree.js';
import { FONTS } from './look.js';

/** A paragraph in its text's own direction. `lead` goes in front of the text, as a clause's number does. */
export function paragraph(
  content: Inline[],
  options: IParagraphOptions,
  lead: ParagraphChild[] = [],
): Paragraph {
  const text = textOfRuns(content);

  return new Paragraph({
    ...options,
    // Word would stretch each line of an address across the page.
    alignment: options.alignment ?? (text.includes('\n') ? 'left' : undefined),
    widowControl: true,
    bidirectional: isRightToLeft(text) || undefined,
    children: [...lead, ...content.flatMap(inline)],
  });
}

export function textRuns(text: string, options: IRunOptions = {}): TextRun[] {
  // A control character anywhere makes Word refuse the whole file.
  return printable(text)
    .split('\n')
    .flatMap((line, lineIndex) => [
      ...(lineIndex > 0 ? [new TextRun({ break: 1 })] : []),
      ...directionalStretches(line).map(
        (stretch) =>
          new TextRun({ ...options, text: stretch, rightToLeft: isRightToLeft(stretch) || undefined }),
      ),
    ]);
}

/** Sizes are in CSS pixels. */
export function pictureRun(picture: Picture, alt: string, widest: number, tallest: number): ImageRun {
  const width = Math.min(widest, (tallest * picture.width) / picture.height);

  return new ImageRun({
    type: picture.mediaType === 'image/png' ? 'png' : 'jpg',
    data: Buffer.from(picture.base64, 'base64'),
    transformation: { width, height: (width * picture.height) / picture.width },
    altText: { name: 'Picture', description: printable(alt) },
  });
}

function inline(run: Inline): ParagraphChild[] {
  const link = safeLink(run.href);

  const children = textRuns(run.text, {
    bold: run.bold,
    italics: run.italic,
    strike: run.strike,
    underline: run.underline ? {} : undefined,
    font: run.code ? FONTS.mono : undefined,
    superScript: run.script === 'super',
    subScript: run.script === 'sub',
    style: link ? 'Hyperlink' : undefined,
  });
  return link ? [new ExternalHyperlink({ link, children })] : children;
}
