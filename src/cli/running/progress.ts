import type { Envelope } from "@cucumber/messages";
import { counted, grouped } from "../../report/wording";

/** A terminal gets a counter that is redrawn in place. A log gets a line now and then. */
export function showProgress(stream: NodeJS.WriteStream): (envelope: Envelope) => void {
  const interval = stream.isTTY ? 100 : 10_000;
  let [total, done, shown] = [0, 0, 0];
  return ({ testCase, testCaseStarted, testCaseFinished, testRunFinished }) => {
    if (testCase) total++;
    if (testCaseStarted && done === 0) {
      stream.write(`Running ${counted(total, "scenario")}\n`);
      shown = Date.now();
    }
    if (testCaseFinished && ++done < total && Date.now() - shown >= interval) {
      stream.write(`  ${grouped(done)} of ${grouped(total)}${stream.isTTY ? "\r" : "\n"}`);
      shown = Date.now();
    }
    if (testRunFinished && stream.isTTY) stream.clearLine(0);
  };
}
