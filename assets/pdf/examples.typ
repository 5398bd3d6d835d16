#import "style.typ": *
#import "figures.typ": figures

#let indent = 14pt
#let gutter = 14pt
#let full = 6.5in - indent

#let passages(all, room) = for passage in all {
  par(rich(passage.text))
  if "table" in passage { figures(passage.table, room) }
}

#let fault(data) = block(width: 100%, above: 7pt, inset: 6pt, stroke: 0.9pt + alert-ink, {
  par(rich(data.text))
  if "expected" in data {
    let side(name, rows) = {
      par(text(weight: "bold", name))
      if rows.rows.len() == 0 [Nothing.] else { figures(rows, full / 2 - 12pt) }
    }
    grid(columns: (1fr, 1fr), column-gutter: 12pt, side("Expected", data.expected), side("Actual", data.actual))
  }
})

#let side-by-side(stage, facts-width) = {
  let column(all, width) = block(width: width, breakable: false, passages(all, width))
  stack(dir: ltr, spacing: gutter, column(stage.facts, facts-width), column(stage.outcome, full - gutter - facts-width))
}

#let example(data) = {
  data.anchors.map(target => anchor(target.anchor)).join()
  block(above: 10pt, width: 100%, breakable: not data.keep, stroke: (top: hairline), inset: (top: 5pt, left: indent), {
    block(sticky: not data.keep, width: 100%, below: 6pt, inset: (left: -indent, right: 1.2in), {
      par(text(weight: "bold", data.label + ". ") + rich(data.name))
      place(top + right, dx: 1.2in, rich(data.result))
    })
    if data.description != "" { par(text(style: "italic", data.description)) }
    passages(data.setting, full)
    for stage in data.stages {
      if data.factsWidth == none { passages(stage.facts + stage.outcome, full) }
      else { side-by-side(stage, data.factsWidth * 1pt) }
    }
    if "cases" in data { figures(data.cases, full) }
    if data.notes != () { par(note(rich(data.notes))) }
    if "fault" in data { fault(data.fault) }
  })
}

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
    rule calls for; where they stand side by side, the outcome is on the right. Times are Eastern and prices are in
    dollars. Examples that differ only in a few values share one statement, with ‹_blanks_› that the table under it
    fills in.
  ]
  for rule in rules {
    rule-heading(rule)
    for paragraph in rule.paragraphs {
      anchor(paragraph.anchor)
      paragraph-heading(paragraph)
      block(sticky: true, text(size: 9.5pt, {
        paragraph.description + " "
        note[(Matrix, page~#page-of(paragraph.to))]
      }))
      paragraph.requirements.map(requirement).join()
    }
  }
}
