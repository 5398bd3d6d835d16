#import "style.typ": *

#let timeline(rows) = grid(columns: (auto, 1fr), column-gutter: 6pt, row-gutter: 4.3pt, ..cells(rows))

#let effect(data) = {
  let cell = table.cell.with(colspan: 2)
  let change(entry) = cell(breakable: not entry.keep, {
    block(below: 6pt, sticky: true, text(style: "italic", rich(entry.name)))
    grid(columns: (1fr, 1fr), column-gutter: 8pt, timeline(entry.before), timeline(entry.after))
  })
  (
    table.header(level: 2, repeat: false, cell(fill: shade, text(weight: "bold", rich(data.paragraph)))),
    ..data.changes.map(change),
    ..if data.others != () { (cell(rich(data.others)),) },
  )
}

#let amendments(pages) = {
  part("V", "Amendments")
  if pages.len() == 0 [No amendment is listed.]
  for (index, data) in pages.enumerate() {
    if index > 0 { pagebreak(weak: true) }
    anchor(data.anchor)
    heading(level: 2, supplement: data.title, data.title)
    par(data.summary)
    block(text(size: 9.5pt, labelled(data.particulars, width: 0.9in)))
    subheading[What it changes]
    par(data.impact)
    if data.effects.len() > 0 {
      schedule((1fr, 1fr), ("Without the amendment", "With the amendment"), data.effects.map(effect).flatten())
    }
  }
}
