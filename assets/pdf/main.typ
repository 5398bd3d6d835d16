// traceability.pdf. Its content comes from src/report/pdf as JSON.
#import "style.typ": *
#import "amendments.typ": amendments
#import "contents.typ": contents
#import "cover.typ": cover
#import "examples.typ": examples
#import "findings.typ": findings
#import "matrix.typ": matrix
#import "summary.typ": summary

#let report = json(bytes(sys.inputs.report))

#set document(title: "Traceability Report", description: report.cover.scope.join("; "))
#show: exhibit.with(report.cover.footer)

#let exemptions(rows) = {
  part("III", "Exemptions")
  if rows.len() == 0 [No sentence in this report is exempt.] else [
    No test can decide these sentences. They are not counted as verified.
    #schedule((1.2in, 1fr, 1fr), ("Sentence", "In summary", "Why it is exempt"), cells(rows))
  ]
}

#let glossary(rows) = if rows.len() > 0 [
  #part(none, "Glossary")
  These meanings are summaries, not the filings’ definitions.
  #schedule((1.7in, 1fr), ("Term", "Meaning"), cells(rows))
]

// Typst sets whatever holds a link again once it has met the link's target. So the first pass sets only the targets.
#anchor("met")
#context if query(<met>).len() == 0 { sys.inputs.anchors.split().map(anchor).join() } else {
  cover(report.cover)
  contents()
  summary(report.summary)
  matrix(report.matrix)
  exemptions(report.exemptions)
  findings(report.findings)
  amendments(report.amendments)
  examples(report.examples)
  glossary(report.glossary)
}
