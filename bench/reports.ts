import { attachImpact } from "../src/cli/impact";
import { ALLURE, PDF, SITE, WORKBOOK, renderOutputs } from "../src/cli/reporting/render";
import { withScratch } from "../src/cli/reporting/scratch";
import { runSpecification } from "../src/cli/run-specification";

const ROUNDS = 3;

/**
 * Median milliseconds for the site, PDF and workbook, and for the Allure report alone. "added" is how much longer all
 * four take, drawn side by side as `report` draws them. "alone" is the three with no Allure report beside them.
 */
export async function reportsAgainstAllure(how: "added" | "alone"): Promise<[number, number]> {
  const model = await runSpecification({ quiet: true });
  attachImpact(model);
  const time = async (...names: string[]): Promise<number> => {
    const start = performance.now();
    await withScratch((scratch, signal) => renderOutputs(model, { scratch, signal }, names));
    return performance.now() - start;
  };
  const [ours, allure]: [number[], number[]] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    allure.push(await time(ALLURE));
    ours.push(
      how === "alone" ? await time(PDF, SITE, WORKBOOK) : (await time(PDF, ALLURE, SITE, WORKBOOK)) - allure[round]!,
    );
  }
  const median = (values: number[]): number => values.sort((a, b) => a - b)[ROUNDS >> 1]!;
  return [median(ours), median(allure)];
}
