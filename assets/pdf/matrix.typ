#import "style.typ": *

#let sentence-row(sentence, among-official) = {
  let body = {
    let kind = if among-official and not sentence.isOfficial { ", in summary" }
    text(weight: "bold", "Sentence " + str(sentence.number) + kind + ". ")
    sentence.wordings.map(wording => {
      rich(wording.text)
      if wording.at("source", default: ()) != () { " " + note(rich(wording.source)) }
    }).join(parbreak())
    if sentence.notes != () { linebreak() + note(rich(sentence.notes)) }
  }
  let cell = table.cell.with(fill: shade, breakable: not sentence.keep)
  let row = (cell(colspan: 3, body), cell(text(weight: "bold", rich(sentence.status))))
  // As a head, the sentence stays with its first requirement.
  if sentence.keep and sentence.requirements.len() > 0 { (table.header(level: 2, repeat: false, ..row),) } else { row }
}

#let requirement-row(requirement) = (
  table.cell(breakable: not requirement.keep, rich(requirement.statement)),
  table.cell(colspan: 3, breakable: not requirement.keep, inset: (x: 0pt), grid(
    columns: (0.62in, 1fr, 0.8in),
    inset: (x: 4pt),
    row-gutter: 5.5pt,
    ..cells(requirement.scenarios),
  )),
)

#let paragraph(data, among-official) = {
  anchor(data.anchor)
  block(above: 16pt, below: 6pt, sticky: true, grid(
    columns: (1fr, 0.8in),
    paragraph-heading(data),
    pad(left: 4pt, top: 1pt, text(size: small, weight: "bold", rich(data.status))),
  ))
  if data.notes != () { block(below: 6pt, sticky: true, note(rich(data.notes))) }
  schedule(
    (2.15in, 0.62in, 1fr, 0.8in),
    ("Requirement", "Example", "Scenario", "Result"),
    data.sentences.map(each => sentence-row(each, among-official) + each.requirements.map(requirement-row)).flatten(),
  )
}

#let matrix(data) = {
  part("II", "Traceability Matrix")
  if data.hasOfficialText [
    Each shaded row gives a sentence as the filing prints it, with deletions [#strike[bracketed and struck out]] and
    additions #underline[underlined] where the copy supplied keeps its underlining. A sentence whose text was not
    supplied is marked as a summary.
  ] else [
    Each shaded row summarizes one sentence of a filing; it is not the official text. A sentence that an amendment
    deletes is [#strike[bracketed and struck out]].
  ]
  [ Under it stand its requirements, each with its scenarios. The numbers lead to the examples in Part~VI,
    which give the values of any ‹_blanks_›.]
  for rule in data.rules {
    rule-heading(rule)
    for each in rule.paragraphs { paragraph(each, data.hasOfficialText) }
  }
}
