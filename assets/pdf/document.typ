// Typesets a document tree, as src/documents/press/typst-input.ts prepares it.

#import "common.typ": *

#let alignments = (left: left, center: center, right: right, justify: start)
#let indent = 30pt
#let tallest-picture = 620pt

#let styled(run) = {
  // An empty box lets a line break inside a long word, and adds no character to it.
  let body = run.pieces.map(piece => [#piece]).join(box())

  if run.at("code", default: false) { body = text(font: mono, size: 0.9em, body) }
  if run.at("bold", default: false) { body = strong(body) }
  if run.at("italic", default: false) { body = emph(body) }
  if run.at("underline", default: false) { body = underline(body) }
  if run.at("strike", default: false) { body = strike(body) }
  if "script" in run { body = if run.script == "super" { super(body) } else { sub(body) } }
  if "href" in run { body = link(run.href, text(fill: accent, underline(body))) }
  body
}

#let runs(content) = [] + for run in content.runs { if type(run) == str [#run] else { styled(run) } }

// Without hyphenation, the long compounds of these languages would tear gaps into justified lines.
#let is-ragged = input.language in ("de", "nl")

#let paragraph(content, justify: false) = {
  set text(dir: direction(content))
  // A line that is mostly one long word has too few spaces to stretch.
  par(justify: justify and not is-ragged and not content.hasLongWord, runs(content))
}

#let alignment-of(item) = alignments.at(item.at("align", default: "justify"))

#let title-block(item) = block(width: 100%, below: 22pt, sticky: true, {
  set align(center)
  set par(spacing: 11pt, leading: 0.5em)
  {
    set text(size: 20pt, weight: "bold")
    paragraph(item.text)
  }
  if item.subtitle != none {
    set text(size: 11.5pt, fill: muted)
    paragraph(item.subtitle)
  }
  v(4pt)
  line(length: 100%, stroke: 0.8pt + accent)
})

#let numbered-block(item) = {
  set text(dir: direction(item.content))
  let depth = calc.min(item.depth, 8)

  context {
    // A number such as "Article 12.3" is wider than the margin that most numbers hang in.
    let margin = calc.min(calc.max(indent, measure([#item.number]).width + 6pt), 4 * indent)
    grid(
      columns: (depth * indent, margin, 1fr),
      [], [#item.number], paragraph(item.content, justify: true),
    )
  }
}

#let facts-block(item) = {
  set text(font: sans, size: 8.5pt)
  table(
    columns: (24%, 1fr),
    inset: (x: 0pt, y: 5pt),
    stroke: (x: none, top: none, bottom: hairline),
    ..item
      .facts
      .map(((label, value)) => (text(fill: muted, pad(right: 8pt, runs(label))), align(left, paragraph(value))))
      .flatten(),
  )
}

#let picture-block(item) = layout(room => {
  let width = calc.min(item.width * 1pt, room.width, tallest-picture * item.aspect)
  align(alignment-of(item), image(item.file, width: width, alt: if item.alt != "" { item.alt }))
})

#let signature-box(signature) = block(breakable: false, width: 100%, {
  set block(spacing: 0pt)
  block(width: 100%, height: 54pt, inset: (bottom: 4pt), stroke: (bottom: 0.6pt + ink), {
    if signature.mark != none { layout(room => signature-mark(signature.mark, room.width, 50pt)) }
  })
  v(7pt)

  set text(font: sans, size: 8.5pt)
  set par(spacing: 8pt)
  set align(left)
  for (index, caption) in signature.captions.enumerate() {
    set text(weight: "bold") if index == 0
    paragraph(caption)
  }
})

// `plain` is for the narrow columns of a table, where justified lines would gape.
#let blocks(items, plain: false) = for (index, item) in items.enumerate() {
  let kind = item.type

  if kind == "title" {
    title-block(item)
  } else if kind == "heading" {
    set text(dir: direction(item.content))
    set align(alignment-of(item))
    heading(level: item.level, runs(item.content))
  } else if kind == "paragraph" {
    set align(alignment-of(item))
    set text(size: 0.85em, fill: muted) if item.at("small", default: false)
    let body = paragraph(item.content, justify: not plain and item.at("align", default: "justify") == "justify")

    // Signatures alone on a page could be attached to any contract.
    let leads-to-signatures = items.at(index + 1, default: item).type == "signatures"
    if leads-to-signatures { block(width: 100%, sticky: true, body) } else { body }
  } else if kind == "numbered" {
    numbered-block(item)
  } else if kind == "list" {
    set text(dir: direction(item))
    let entries = item.items.map(entry => [#blocks(entry, plain: plain)])
    if item.ordered {
      enum(numbering: item.at("numbering", default: "1") + ".", start: item.at("start", default: 1), ..entries)
    } else {
      list(..entries)
    }
  } else if kind == "quote" {
    set text(dir: direction(item))
    let side = if item.rtl { "right" } else { "left" }
    let inset = ((side): 12pt, y: 3pt)
    block(width: 100%, inset: inset, stroke: ((side): 2pt + hairline.paint), blocks(item.blocks, plain: plain))
  } else if kind == "preformatted" {
    set text(font: mono, size: 8.5pt)
    block(width: 100%, fill: wash, inset: 8pt, paragraph(item.content))
  } else if kind == "table" {
    set text(size: if item.widths.len() > 8 { 7pt } else { 9pt }, dir: direction(item), hyphenate: false)
    let cells = item.cells.map(cell => table.cell(
      x: cell.column,
      y: cell.row,
      colspan: cell.colspan,
      rowspan: cell.rowspan,
      fill: if cell.header { wash },
      {
        set text(weight: "bold") if cell.header
        blocks(cell.blocks, plain: true)
      },
    ))
    table(
      columns: item.widths.map(share => share * 1fr),
      stroke: hairline,
      inset: (x: if item.widths.len() > 8 { 2.5pt } else { 6pt }, y: 6pt),
      ..if item.headerCells > 0 { (table.header(..cells.slice(0, item.headerCells)),) },
      ..cells.slice(item.headerCells),
    )
  } else if kind == "facts" {
    facts-block(item)
  } else if kind == "image" {
    if item.file in input.unreadable { par(unreadable-picture) } else { picture-block(item) }
  } else if kind == "signatures" {
    grid(columns: (1fr, 1fr), column-gutter: 32pt, row-gutter: 18pt, ..item.signatures.map(signature-box))
  } else if kind == "rule" {
    line(length: 100%, stroke: hairline)
  } else if kind == "pageBreak" {
    pagebreak(weak: true)
  }
}

#set document(title: input.title)
// No ligatures and no hyphenation: a word that is searched for or copied must be the word that was written.
#set text(font: serif, size: 10pt, fill: ink, lang: input.language, hyphenate: false, ligatures: false)
#set par(leading: 0.72em, spacing: 1.15em)
#set list(indent: 8pt, body-indent: 8pt, spacing: 0.9em, marker: ([•], [–]))
#set enum(indent: 4pt, body-indent: 8pt, spacing: 0.9em)

#show heading: set block(above: 1.7em, below: 1em)
#show heading: set text(size: 10pt)
#show heading.where(level: 1): set text(size: 13.5pt, fill: accent)
#show heading.where(level: 2): set text(size: 11pt)

#set page(
  paper: "a4",
  margin: (x: 25mm, top: 25mm, bottom: 27mm),
  footer: {
    set text(font: sans, size: 7.5pt, fill: muted, dir: ltr)
    grid(
      columns: (1fr, auto),
      column-gutter: 16pt,
      inset: (top: 6pt),
      grid.hline(stroke: hairline),
      align(left, paragraph(input.footer)), context counter(page).display("1 / 1", both: true),
    )
  },
)

#blocks(input.blocks)
