import { reverseRows } from "../../src/report/matrix";
import type { Traceability } from "../../src/trace/model";
import { sampleModel } from "../support/sample-model";

export const MARKUP = `</script><img src=x onerror="alert(1)"> | *a* [b](c) $d$ & "Привет" 株`;

/** The sample, with markup wherever a user's words appear. Its first two scenarios have one name. */
export function hostileModel(text = MARKUP): Traceability {
  const model = sampleModel();
  model.about.engine = text;
  for (const { paragraph, sentence, requirement, scenario } of reverseRows(model).slice(0, 2)) {
    paragraph.title = sentence.summary = requirement.statement = scenario.name = scenario.description = text;
    delete scenario.outline;
    for (const step of scenario.steps) Object.assign(step, { text, table: [[text], [text]] });
  }
  return model;
}
