#import "style.typ": *

#let notice(entry) = {
  let ink = if entry.fault { alert-ink } else { black }
  block(width: 100%, spacing: 7pt, inset: (x: 14pt, y: 9pt), stroke: (if entry.warning { 1.5pt } else { 0.6pt }) + ink, {
    set align(center)
    block(below: 7pt, text(weight: "bold", fill: ink, tracking: 0.5pt, upper(entry.heading)))
    entry.text
  })
}

#let cover(data) = page(header: none, {
  v(1fr)
  align(center, {
    block(width: 100%, stroke: (top: 1.6pt, bottom: thin), inset: (y: 20pt), below: 18pt, {
      block(below: 14pt, text(size: 22pt, weight: "bold", tracking: 1.5pt)[TRACEABILITY REPORT])
      block(below: 12pt, text(size: 11.5pt, style: "italic")[Rule text traced to tested examples, for filings under])
      text(size: 13pt, data.scope.join(linebreak()))
    })
  })
  data.notices.map(notice).join()
  v(12pt)
  schedule((1.25fr, 0.75fr, 1.2fr), ("Amendment", "Rules", "Filing"), cells(data.filings))
  v(8pt)
  block(inset: (x: 4pt), text(size: 10pt, labelled(data.particulars.map(row => (row.label, row.value)))))
  v(2fr)
  block(width: 100%, stroke: (top: thin), inset: (top: 7pt), text(size: small, data.disclaimer))
})
