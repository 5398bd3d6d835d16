/** The traceability matrix as flat rows, for every output that is a table. */
import type { Paragraph, Requirement, Scenario, Sentence, Traceability } from "../trace/model";

/** A sentence with no requirement, or a requirement with no scenario, still has a row: that is the gap. */
export interface MatrixRow {
  paragraph: Paragraph;
  sentence: Sentence;
  requirement?: Requirement;
  scenario?: Scenario;
}

/** From paragraph to scenario, in the rulebook's order. */
export function matrixRows(model: Traceability): MatrixRow[] {
  return model.paragraphs.flatMap((paragraph) =>
    paragraph.sentences.flatMap((sentence): MatrixRow[] => {
      if (sentence.requirements.length === 0) return [{ paragraph, sentence }];
      return sentence.requirements.flatMap((requirement): MatrixRow[] => {
        if (requirement.scenarios.length === 0) return [{ paragraph, sentence, requirement }];
        return requirement.scenarios.map((scenario) => ({ paragraph, sentence, requirement, scenario }));
      });
    }),
  );
}

/** From scenario to paragraph, by example number. A scenario belongs to one requirement, so it has one row. */
export function reverseRows(model: Traceability): Required<MatrixRow>[] {
  return matrixRows(model).filter((row): row is Required<MatrixRow> => row.scenario !== undefined);
}
