import type { ComponentChildren, JSX } from 'preact';
import { isRightToLeft } from '../direction.js';
import { dataUrlOf } from '../pictures.js';
import { plainText, textOfRuns } from '../plain-text.js';
import { placeCells } from '../table-grid.js';
import {
  type Block,
  type Inline,
  type Mark,
  SIGNATURE_FONTS,
  type SignatureBox,
  type TableCell,
} from '../tree.js';
import { safeLink } from './links.js';

/** One level down, since the page's own title is its `h1`. */
const HEADING_TAGS = ['h2', 'h3', 'h4', 'h5', 'h6'] as const;
const DEEPEST_INDENT = 4;

/** Shows the same tree that is sealed. It needs assets/pages/document.css, and no inline style. */
export function DocumentView({ blocks }: { blocks: Block[] }): JSX.Element {
  return <article class="document">{views(blocks)}</article>;
}

function views(blocks: Block[]): JSX.Element[] {
  return blocks.map(view);
}

function view(block: Block): JSX.Element {
  switch (block.type) {
    case 'title':
      return (
        <header class="doc-title">
          <h1 dir="auto">{block.text}</h1>
          {block.subtitle && <p dir="auto">{block.subtitle}</p>}
        </header>
      );
    case 'heading': {
      const Heading = HEADING_TAGS[block.level - 1] ?? 'h6';
      return (
        <Heading dir="auto" class={classes(block.align)}>
          {block.content.map(run)}
        </Heading>
      );
    }
    case 'paragraph':
      return (
        <p dir="auto" class={classes(block.align, block.small && 'small')}>
          {block.content.map(run)}
        </p>
      );
    case 'numbered':
      return (
        <div
          dir={directionOf(textOfRuns(block.content))}
          class={classes('numbered', `depth-${Math.min(block.depth, DEEPEST_INDENT)}`)}
        >
          <span>{block.number} </span>
          <span>{block.content.map(run)}</span>
        </div>
      );
    case 'list': {
      const dir = directionOf(plainText([block]));
      const items = block.items.map((item) => <li>{views(item)}</li>);
      if (!block.ordered) return <ul dir={dir}>{items}</ul>;

      return (
        <ol dir={dir} start={block.start} type={block.numbering}>
          {items}
        </ol>
      );
    }
    case 'quote':
      return <blockquote dir={directionOf(plainText([block]))}>{views(block.blocks)}</blockquote>;
    case 'preformatted':
      return <pre dir="auto">{block.text}</pre>;
    case 'table':
      return (
        <div class="doc-table" dir={directionOf(plainText([block]))}>
          <table>
            <tbody>{tableRows(block.rows)}</tbody>
          </table>
        </div>
      );
    case 'facts':
      return (
        <dl class="doc-facts">
          {block.facts.map(({ label, value }) => (
            <div>
              <dt>{label}</dt>
              <dd>
                <bdi>{value}</bdi>
              </dd>
            </div>
          ))}
        </dl>
      );
    case 'image':
      return (
        <figure class={classes(block.align)}>
          <img src={dataUrlOf(block.image)} alt={block.alt} width={block.width ?? block.image.width} />
        </figure>
      );
    case 'signatures':
      return <div class="doc-signatures">{block.signatures.map(signatureBox)}</div>;
    case 'rule':
      return <hr />;
    case 'pageBreak':
      return <hr class="doc-page-break" />;
  }
}

function tableRows(rows: TableCell[][]): JSX.Element[] {
  return placeCells(rows).map((cells) => (
    <tr>
      {cells.map(({ header, colspan, rowspan, blocks }) => {
        const Cell = header ? 'th' : 'td';
        return (
          <Cell colSpan={colspan > 1 ? colspan : undefined} rowSpan={rowspan > 1 ? rowspan : undefined}>
            {views(blocks)}
          </Cell>
        );
      })}
    </tr>
  ));
}

function signatureBox({ mark, captions }: SignatureBox): JSX.Element {
  return (
    <div>
      <div class="doc-mark">{mark && markView(mark)}</div>
      {captions.map((caption) => (
        <p>
          <bdi>{caption}</bdi>
        </p>
      ))}
    </div>
  );
}

function markView(mark: Mark): JSX.Element {
  if ('picture' in mark) return <img src={dataUrlOf(mark.picture)} alt="Signature" />;
  return <bdi class={`hand-${mark.font ?? SIGNATURE_FONTS[0]}`}>{mark.typed}</bdi>;
}

function run(inline: Inline): ComponentChildren {
  let body: ComponentChildren = inline.text;

  if (inline.code) body = <code>{body}</code>;
  if (inline.bold) body = <strong>{body}</strong>;
  if (inline.italic) body = <em>{body}</em>;
  if (inline.underline) body = <u>{body}</u>;
  if (inline.strike) body = <s>{body}</s>;
  if (inline.script) body = inline.script === 'super' ? <sup>{body}</sup> : <sub>{body}</sub>;

  // Preact lets a `javascript:` address through, and not every tree comes from the HTML reader.
  const href = safeLink(inline.href);
  if (!href) return body;

  // The address of a signing page is a credential, so it must not travel on as the referrer.
  return (
    <a href={href} target="_blank" rel="noopener noreferrer nofollow">
      {body}
    </a>
  );
}

function directionOf(text: string): 'rtl' | 'ltr' {
  return isRightToLeft(text) ? 'rtl' : 'ltr';
}

function classes(...names: (string | false | undefined)[]): string | undefined {
  return names.flatMap((name) => (name ? [`doc-${name}`] : [])).join(' ') || undefined;
}
