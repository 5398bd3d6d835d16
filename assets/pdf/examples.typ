#import "style.typ": *

#let indent = 14pt

// A `Table` of src/report/pdf/steps.ts.
#let figures(data) = {
  let rows = data.rows.map(row => row.map(cell => if type(cell) == str { cell } else { rich(cell) }))
  for (index, target) in data.at("anchors", default: ()).enumerate() {
    rows.at(index).at(0) = anchor(target.anchor) + text(weight: "bold", rows.at(index).at(0))
  }
  set text(size: 8.5pt)
  grid(
    columns: data.head.len(),
    align: data.figures.map(figure => if figure { right } else { left }),
    inset: (x: 4pt, y: 2.3pt),
    grid.header(grid.hline(stroke: hairline), ..data.head.map(name => text(style: "italic", rich(name))), grid.hline(stroke: hairline)),
    ..rows.flatten(),
    grid.hline(stroke: hairline),
  )
}

#let passages(all) = for passage in all {
  par(rich(passage.text))
  if "table" in passage { figures(passage.table) }
}

#let fault(data) = block(width: 100%, above: 7pt, inset: 6pt, stroke: 0.9pt + alert-ink, {
  par(rich(data.text))
  if "expected" in data {
    let side(name, rows) = {
      par(text(weight: "bold", name))
      if rows.rows.len() == 0 [Nothing.] else { figures(rows) }
    }
    grid(columns: (1fr, 1fr), column-gutter: 12pt, side("Expected", data.expected), side("Actual", data.actual))
  }
})

#let example(data) = block(above: 10pt, width: 100%, breakable: not data.keep, stroke: (top: hairline), inset: (top: 5pt), {
  block(sticky: true, below: 6pt, {
    if "anchor" in data { anchor(data.anchor) }
    grid(
      columns: (1fr, auto),
      column-gutter: 12pt,
      text(weight: "bold", data.label + ". ") + rich(data.name),
      rich(data.result),
    )
  })
  pad(left: indent, {
    if data.description != "" { par(text(style: "italic", data.description)) }
    if data.factsWidth == none {
      for stage in data.stages { passages(stage.facts + stage.outcome) }
    } else {
      grid(
        columns: (data.factsWidth * 1pt, 1fr),
        column-gutter: 14pt,
        row-gutter: 6pt,
        ..data.stages.map(stage => (passages(stage.facts), passages(stage.outcome))).flatten(),
      )
    }
    if "cases" in data { figures(data.cases) }
    if data.notes != () { par(note(rich(data.notes))) }
    if "fault" in data { fault(data.fault) }
  })
})

#let requirement(data) = {
  set text(size: small)
  set par(leading: 0.48em, spacing: 5pt)
  block(above: 12pt, width: 100%, sticky: true, fill: shade, inset: (x: 4pt, y: 4.5pt), {
    text(weight: "bold", "Sentence " + str(data.sentence) + ": " + data.statement)
    if data.description != "" { linebreak() + data.description }
  })
  data.examples.map(example).join()
}

#let examples(rules) = {
  part("VI", "Examples")
  if rules.len() == 0 [No scenario is written for the paragraphs in this report.] else [
    Each example is a scenario as it was run. _Given_ sets the scene, _When_ acts, and _Then_ is the outcome that the
    rule calls for; where they stand side by side, read across and then down. Times are Eastern and prices are in
    dollars. Examples that differ only in a few values share one statement, with ‹_blanks_› that the table under it
    fills in.
  ]
  for rule in rules {
    rule-heading(rule)
    for paragraph in rule.paragraphs {
      paragraph-heading(paragraph)
      block(sticky: true, text(size: 9.5pt, {
        paragraph.description + " "
        context link(label(paragraph.to), note(text(fill: link-ink)[(Matrix, page~#locate(label(paragraph.to)).page())]))
      }))
      paragraph.requirements.map(requirement).join()
    }
  }
}
