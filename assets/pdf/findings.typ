#import "style.typ": *

#let finding(data) = anchor(data.anchor) + block(above: 12pt, breakable: not data.keep, {
  set text(size: 9.5pt)
  block(below: 6pt, sticky: true, text(weight: "bold", "Finding " + str(data.number) + ". " + data.title))
  pad(left: 14pt, labelled(data.lines, width: 0.75in))
})

#let findings(kinds) = {
  part("IV", "Findings", new-page: false)
  if kinds.len() == 0 [No finding bears on the paragraphs in this report.] else [
    An engine must decide what prose can leave open. Each finding records one such decision, the alternative that was
    not taken, and the examples that rest on it.
  ]
  for kind in kinds {
    heading(level: 2, supplement: kind.heading, kind.heading)
    block(sticky: true, kind.meaning)
    kind.findings.map(finding).join()
  }
}
