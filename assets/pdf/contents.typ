#import "style.typ": *

#let contents() = {
  heading(level: 1, outlined: false, bookmarked: true, supplement: [Contents])[Contents]
  {
    set text(size: 10pt)
    show outline.entry.where(level: 1): set block(above: 8pt)
    show outline.entry.where(level: 1): set text(weight: "bold")
    set outline.entry(fill: text(weight: "regular", repeat(gap: 3pt)[.]))
    outline(title: none, depth: 2, indent: 16pt)
  }
}
