#import "style.typ": *

#let section(title) = heading(level: 2, supplement: title, title)

#let results(data) = {
  let (head, ..rows, total) = data.byRule
  let figures = head.len() - 1
  schedule(
    (1fr,) + (auto,) * figures,
    head,
    cells(rows) + total.map(cell => text(weight: "bold", cell)),
    align: (left,) + (right,) * figures,
  )
  if data.problems.len() > 0 {
    subheading[Problems with the run]
    enum(..data.problems)
  }
  if data.unsettled.len() > 0 {
    subheading[Sentences that are not verified]
    schedule((auto, auto, auto, 1fr), ("Paragraph", "Sentence", "Status", "Reason"), cells(data.unsettled))
  }
  if data.findings.len() > 0 {
    subheading[What the results rest on]
    [The scenarios follow the decisions recorded in Part IV. A reader who would decide otherwise should look again at
      the examples that each finding lists.]
    schedule((1.5in, 1fr, auto), ("Kind of finding", "Meaning", "Where"), cells(data.findings))
  }
}

#let method(data) = [
  Each paragraph of the filings is divided into its sentences, and each sentence into _requirements_: what it demands,
  restated. Each requirement has _scenarios_, printed in Part VI as numbered examples. A scenario states facts and the
  outcome that the rule calls for. It is run on an exchange engine, and passes if the engine gives that outcome.

  Passing is not enough. A scenario counts towards a sentence only if the built-in engine recorded that it applied that
  sentence in the run. One that passes without doing so is marked “for contrast”. A requirement marked “Assumed” comes
  from a rule that the filing leans on and does not print; it must pass, but cannot verify a sentence alone. A sentence
  then has one of the statuses below, and a paragraph has the worst status of its sentences.

  #block(breakable: false, schedule((auto, 1fr), ("Status, worst first", "Meaning"), cells(data.statuses)))

  #if data.mutation != none [
    _Mutation testing._ #data.mutation
  ]

  #if sys.inputs.spelled-out == "true" [
    A character that this report’s fonts cannot show is printed as its Unicode number, such as [U+4E2D].
  ]
]

#let paragraphs(data) = {
  let caught = if data.mutation == none { () } else { ([Wrong versions\ caught],) }
  schedule(
    (auto, 1fr, auto, auto) + caught.map(_ => auto) + (0.5in, 0.65in),
    ("Paragraph", "Subject", "Status", "Examples") + caught + ("Matrix page", "Examples page"),
    data.paragraphs.map(row => row.cells.map(rich) + row.pages.map(page => if page == none { "–" } else { page-of(page.to) })).flatten(),
    align: (x, _) => if x < 3 { left } else { right },
    padding: 3pt,
  )
}

#let summary(data) = {
  part("I", "Summary")
  section("Results")
  results(data)
  section("Method")
  method(data)
  section("Table of paragraphs")
  paragraphs(data)
}
