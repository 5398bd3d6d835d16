import type { Traceability } from "../../trace/model";
import type { References } from "./references";
import type { Text } from "./text";

export function exemptionsPart({ paragraphs }: Traceability, references: References): Text[][] {
  return paragraphs.flatMap(({ citation, sentences }) =>
    sentences.flatMap(({ number, summary, exempt }) =>
      exempt === undefined ? [] : [[[references.paragraph(citation), `, sentence\u00a0${number}`], summary, exempt]],
    ),
  );
}
