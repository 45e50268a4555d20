/** The look of a DOCX, after that of the PDF in assets/pdf. Lengths are twentieths of a point. */
import { AlignmentType, BorderStyle, type IStylesOptions } from 'docx';

export const PAGE = { width: 11906, height: 16838, margin: 1418 };
export const TEXT_WIDTH = PAGE.width - 2 * PAGE.margin;
export const INDENT = 600;

export const COLOURS = { ink: '16191F', muted: '5B6270', line: 'C3C8D1', wash: 'F1F3F6', accent: '1C3A6B' };

/** Fonts that come with Word, since a DOCX carries none of its own. */
export const FONTS = { serif: 'Cambria', sans: 'Calibri', mono: 'Consolas', hand: 'Segoe Script' };

export const HAIRLINE = { style: BorderStyle.SINGLE, size: 4, color: COLOURS.line };

export function stylesFor(language: string): IStylesOptions {
  const heading = (size: number, color: string, outlineLevel: number) => ({
    run: { font: FONTS.serif, size, bold: true, color },
    paragraph: { keepNext: true, outlineLevel, spacing: { before: 280, after: 120 } },
  });

  return {
    default: {
      document: {
        run: { font: FONTS.serif, size: 21, color: COLOURS.ink, language: { value: language } },
        paragraph: { spacing: { after: 120, line: 269, lineRule: 'auto' } },
      },
      title: {
        run: { size: 40, bold: true },
        paragraph: { alignment: AlignmentType.CENTER, keepNext: true },
      },
      heading1: heading(27, COLOURS.accent, 0),
      heading2: heading(23, COLOURS.ink, 1),
      heading3: heading(21, COLOURS.ink, 2),
      heading4: heading(21, COLOURS.ink, 3),
      heading5: heading(21, COLOURS.ink, 4),
      heading6: heading(21, COLOURS.ink, 5),
      hyperlink: { run: { color: COLOURS.accent, underline: {} } },
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      style('Subtitle', { size: 24, color: COLOURS.muted }, { alignment: AlignmentType.CENTER }),
      style('Body', {}, { alignment: AlignmentType.JUSTIFIED }),
      style('Small', { size: 18, color: COLOURS.muted }),
      style('Code', { font: FONTS.mono, size: 17 }),
      style('Cell', { size: 19 }, { spacing: { before: 60, after: 60 } }),
      style('HeaderCell', { size: 19, bold: true }, { spacing: { before: 60, after: 60 }, keepNext: true }),
      style('Detail', { font: FONTS.sans, size: 18 }, { spacing: { before: 50, after: 50 } }),
      style('Footer', { font: FONTS.sans, size: 16, color: COLOURS.muted }),
    ],
  };
}

type ParagraphStyle = NonNullable<IStylesOptions['paragraphStyles']>[number];

function style(
  id: string,
  run: ParagraphStyle['run'],
  paragraph?: ParagraphStyle['paragraph'],
): ParagraphStyle {
  return { id, name: id, basedOn: 'Normal', quickFormat: true, run, paragraph };
}
