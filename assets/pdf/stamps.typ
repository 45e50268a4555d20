// A clear sheet for each stamped page of an uploaded PDF, with its signatures in place.

#import "common.typ": *

#let stamp-box(stamp) = {
  let (width, height) = (stamp.width * 1pt, stamp.height * 1pt)
  let caption-height = if stamp.caption == none { 0pt } else { calc.min(height * 0.25, 10pt) }

  place(dx: stamp.left * 1pt, dy: stamp.top * 1pt, signature-mark(stamp.mark, width, height - caption-height))

  if stamp.caption != none {
    let caption = text(font: sans, size: 6.5pt, fill: muted, top-edge: 1.1em, bottom-edge: -0.35em, stamp.caption)
    place(dx: stamp.left * 1pt, dy: stamp.top * 1pt + height - caption-height, shrunk(caption, width, caption-height))
  }
}

#for sheet in input.sheets {
  page(width: sheet.width * 1pt, height: sheet.height * 1pt, margin: 0pt, fill: none, sheet.stamps.map(stamp-box).join())
}
