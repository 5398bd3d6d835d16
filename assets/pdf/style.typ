// The look of the report, and the pieces that its parts share.

#let link-ink = rgb("#17365d")
#let alert-ink = rgb("#8f1414")
#let quiet-ink = luma(70)
#let shade = luma(242)
#let hairline = 0.3pt + luma(165)
#let thin = 0.5pt + black
#let thick = 0.9pt + black
#let small = 9pt

// Prints a `Text` of src/report/pdf/text.ts. A string is never read as markup.
#let rich(value) = {
  if type(value) == str { return value }
  if type(value) == array {
    for part in value { if type(part) == str { part } else { rich(part) } }
    return
  }
  let style = value.at("style", default: none)
  if "to" in value { link(label(value.to), text(fill: link-ink, value.text)) }
  else if style == "strong" { text(weight: "bold", value.text) }
  else if style == "emph" { text(style: "italic", value.text) }
  else if style == "alert" { text(weight: "bold", fill: alert-ink, value.text) }
  else if style == "deleted" { "[" + strike(value.text) + "]" }
  else if style == "added" { underline(value.text) }
  else { value.text }
}

// For the sake of the first pass in main.typ, it must stand outside every block, and is a hidden, numbered figure:
// a link to anything unnumbered depends on the target's page, which that pass cannot know.
#let anchor(name) = [#figure(none, kind: "anchor", supplement: none)#label(name)]

#let page-of(name) = context link(label(name), text(fill: link-ink, str(locate(label(name)).page())))

#let note(body) = text(size: 8.5pt, fill: quiet-ink, body)

// A heading's supplement is what the running head calls it.
#let part(number, title, new-page: true) = {
  if new-page { pagebreak(weak: true) }
  let name = if number == none { title } else { "Part " + number + ". " + title }
  heading(level: 1, supplement: name, name)
}

#let rule-heading(rule) = heading(level: 2, supplement: rule.citation, rule.citation + ". " + rule.title)

#let paragraph-heading(paragraph) = heading(
  level: 3,
  supplement: paragraph.citation,
  paragraph.citation + "\u{2002}" + paragraph.title,
)

#let subheading(title) = block(above: 14pt, below: 7pt, sticky: true, text(size: 11pt, weight: "bold", title))

// A full-width table whose head repeats on every page.
#let schedule(columns, head, cells, align: left, padding: 3.5pt) = {
  set text(size: small)
  set par(justify: false, leading: 0.48em)
  table(
    columns: columns,
    align: align,
    inset: (x: 4pt, y: padding),
    stroke: (_, y) => if y == 0 { (top: thick, bottom: thin) } else { (bottom: hairline) },
    table.header(..head.map(name => table.cell(text(weight: "bold", name)))),
    ..cells,
  )
}

#let cells(rows) = rows.map(row => row.map(rich)).flatten()

// Labels down the left, and what each says on the right.
#let labelled(rows, width: 1.1in, gap: 5.5pt) = grid(
  columns: (width, 1fr),
  row-gutter: gap,
  ..rows.map(((name, value)) => (text(style: "italic", name), rich(value))).flatten(),
)

#let running-head = context {
  // The headings that open this page, or else those still in force from the page before.
  let current(level) = {
    let all = if level == none { selector(heading) } else { heading.where(level: level) }
    let next = query(all.after(here())).at(0, default: none)
    let place = if next != none { next.location().position() }
    if place != none and place.page == here().page() and place.y < 1.3in { next }
    else { query(all.before(here())).at(-1, default: none) }
  }
  let (part, section) = (current(1), current(none))
  set text(size: 8.5pt)
  block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 4pt), {
    [Traceability Report]
    h(1fr)
    if part != none { part.supplement }
    if section != none and section.level > 1 [: #section.supplement]
  })
}

#let page-foot(footer) = context {
  set text(size: 8.5pt)
  set par(justify: false)
  grid(
    columns: (1fr, auto, 1fr),
    column-gutter: 10pt,
    align: (left, center, right),
    footer.source,
    [Page #here().page() of #counter(page).final().first()],
    [#rich(footer.warnings)],
  )
}

#let exhibit(footer, body) = {
  set page(paper: "us-letter", margin: 1in, header: running-head, footer: page-foot(footer))
  // With no fallback, no font of the machine can get in.
  set text(font: ("Liberation Serif", "Clausebook Fallback"), fallback: false, size: 10.5pt, lang: "en", region: "US")
  set text(hyphenate: false, ligatures: false)
  set par(leading: 0.52em, spacing: 0.9em, linebreaks: "simple")
  show figure.where(kind: "anchor"): none
  show heading.where(level: 1): it => block(
    width: 100%,
    above: 26pt,
    below: 14pt,
    sticky: true,
    align(center, text(size: 12.5pt, tracking: 0.6pt, upper(it.body))),
  )
  show heading.where(level: 2): it => block(above: 20pt, below: 9pt, sticky: true, text(size: 12pt, it.body))
  show heading.where(level: 3): it => block(above: 16pt, below: 6pt, sticky: true, text(size: 10.5pt, it.body))
  body
}
