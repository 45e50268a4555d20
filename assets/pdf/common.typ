// What the templates share: the input, the fonts, and how a signature is drawn.

#let input = json(bytes(sys.inputs.json))

#let ink = rgb("#16191f")
#let muted = rgb("#5b6270")
#let hairline = 0.5pt + rgb("#c3c8d1")
#let wash = rgb("#f1f3f6")
#let accent = rgb("#1c3a6b")

#let other-scripts = (
  "Noto Sans Arabic",
  "Noto Sans Hebrew",
  "Noto Sans Devanagari",
  "Noto Sans Thai",
  "Noto Sans SC",
  "Noto Sans KR",
  "Noto Emoji",
  // Built into Typst, and has the ballot boxes and other signs that the rest lack.
  "DejaVu Sans Mono",
)
#let serif = ("Noto Serif", ..other-scripts)
#let sans = ("Noto Sans", ..other-scripts)
#let mono = ("DejaVu Sans Mono", "Noto Sans", ..other-scripts)

#let direction(item) = if item.rtl { rtl } else { ltr }

#let unreadable-picture = text(font: sans, size: 8.5pt, fill: muted, "[Unreadable picture]")

// Scales `body` down, never up, until it fits.
#let shrunk(body, width, height) = context {
  let size = measure(body)
  let factor = calc.min(1, width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  scale(factor * 100%, reflow: true, box(width: size.width + 0.1pt, body))
}

// A typed or drawn signature, at the foot of a box of this size.
#let signature-mark(mark, width, height) = box(width: width, height: height, {
  set align(left + bottom)

  if "file" in mark and mark.file in input.unreadable {
    shrunk(unreadable-picture, width, height)
  } else if "file" in mark {
    context {
      let size = measure(image(mark.file))
      let fitted = calc.min(width, height * (size.width / size.height))
      image(mark.file, width: fitted, alt: "Signature")
    }
  } else {
    // The hands have a few Greek letters for mathematics only, and one of them has no Cyrillic.
    let hands = (mark.family, "Caveat").map(name => (name: name, covers: regex("\\P{Greek}")))
    let name = text(
      font: (..hands, ..serif),
      style: "italic",
      size: calc.min(height * 0.7, 24pt),
      fill: accent,
      dir: direction(mark),
      top-edge: "bounds",
      bottom-edge: "bounds",
      mark.typed,
    )
    // Flourishes reach beyond a letter's own width.
    shrunk(pad(x: 3pt, y: 1pt, name), width, height)
  }
})
