import { attachImpact } from "../src/cli/impact";
import { ALLURE, PDF, SITE, WORKBOOK, renderOutputs } from "../src/cli/reporting/render";
import { withScratch } from "../src/cli/reporting/scratch";
import { runSpecification } from "../src/cli/run-specification";

const ROUNDS = 5;

/** Median milliseconds that the site, PDF and workbook add when drawn beside the Allure report, and that it takes alone. */
export async function reportsAgainstAllure(): Promise<[number, number]> {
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
    ours.push((await time(PDF, ALLURE, SITE, WORKBOOK)) - allure[round]!);
  }
  const median = (values: number[]): number => values.sort((a, b) => a - b)[ROUNDS >> 1]!;
  return [median(ours), median(allure)];
}
