import { attachImpact } from "../src/cli/impact";
import { ALLURE, PDF, SITE, WORKBOOK, renderOutputs } from "../src/cli/reporting/render";
import { withScratch } from "../src/cli/reporting/scratch";
import { runSpecification } from "../src/cli/run-specification";
import { type Pair, takeTurns } from "./side-by-side";

/** The milliseconds that the site, PDF and workbook add when drawn beside the Allure report, and that it takes alone. */
export async function reportsAgainstAllure(): Promise<Pair> {
  const model = await runSpecification({ quiet: true });
  attachImpact(model);
  const time = async (...names: string[]): Promise<number> => {
    const start = performance.now();
    await withScratch((scratch, signal) => renderOutputs(model, { scratch, signal }, names));
    return performance.now() - start;
  };
  const [all, allure] = await takeTurns((side) => (side === 0 ? time(PDF, ALLURE, SITE, WORKBOOK) : time(ALLURE)), 5);
  return [all - allure, allure];
}
