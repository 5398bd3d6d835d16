// The small tables of the examples: a `Table` of src/report/pdf/steps.ts.
#import "style.typ": *

#let size = 8.5pt
#let margin = 4pt
#let pitch = 10.3pt

// Typst remembers what a function gave, and most cells and heads recur.
#let width-of(cell) = measure(text(size: size, rich(cell))).width
#let widths-of(row) = row.map(width-of)
#let in-italics(name) = if type(name) == str { (text: name, style: "emph") } else { name }

// Its cells can wrap, and its head repeats on the next page.
#let as-grid(head, data) = text(size: size, grid(
  columns: head.len(),
  align: data.figures.map(figure => if figure { right } else { left }),
  inset: (x: margin, y: 2.3pt),
  grid.header(grid.hline(stroke: hairline), ..head.map(rich), grid.hline(stroke: hairline)),
  ..cells(data.rows),
  grid.hline(stroke: hairline),
))

#let spaced(row, widths, columns, figures) = {
  let gap = margin
  for (cell, width, column, figure) in row.zip(widths, columns, figures) {
    let spare = column - width
    if figure { gap += spare }
    if cell != "" { h(gap); if type(cell) == str { cell } else { rich(cell) }; gap = 0pt }
    gap += 2 * margin + if figure { 0pt } else { spare }
  }
  linebreak()
}

// Spaced lines look like a grid and are quicker to set, which tells over thousands of tables.
#let figures(data, room) = {
  let head = data.head.map(in-italics)
  let rows = (head,) + data.rows
  if not data.short { return as-grid(head, data) }
  let widths = rows.map(widths-of)
  let columns = widths.first().zip(..widths.slice(1)).map(column => calc.max(..column))
  let width = columns.sum() + 2 * margin * columns.len()
  if width > room { return as-grid(head, data) }
  block(width: width, breakable: false, stroke: (y: hairline), inset: (y: 2.3pt), {
    set text(size: size)
    set par(leading: 4.7pt)
    place(dy: pitch - 2.3pt, line(length: width, stroke: hairline))
    for (row, widths) in rows.zip(widths) { spaced(row, widths, columns, data.figures) }
  })
}
