/** `npm run bench [-- NAME …]`. Each measure has a process of its own, so that none warms or fills another's. */
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { MEASURES, type Measure } from "./measures";
import { BENCH_FLAGS } from "./side-by-side";

async function printRow({ title, unit, target, take }: Measure): Promise<void> {
  const [one, other] = await take();
  const ratio = one / other;
  const [wanted, met] =
    "atLeast" in target
      ? [`at least ${target.atLeast}`, ratio >= target.atLeast]
      : [`at most ${target.atMost}`, ratio <= target.atMost];
  const figures = [one, other].map((figure) => `${figure.toFixed(figure < 100 ? 1 : 0)} ${unit}`).join(" / ");
  console.log(`| ${title} | ${figures} | ${ratio.toFixed(2)} | ${wanted} | ${met ? "met" : "missed"} |`);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MEASURES);
const unknown = names.find((name) => !Object.hasOwn(MEASURES, name));
if (unknown) {
  console.error(`Unknown measure "${unknown}"; allowed: ${Object.keys(MEASURES).join(", ")}`);
  process.exitCode = 2;
} else if (globalThis.gc) {
  printRow(MEASURES[names[0]!]!).catch((error: Error) => {
    console.error(`"${names[0]}" was not measured: ${error.message.split("\n")[0]}`);
    process.exitCode = 1;
  });
} else {
  console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
  console.log("| Measure | Figures | Ratio | Target | |\n| --- | --- | --- | --- | --- |");
  for (const name of names) {
    const { status } = spawnSync(process.execPath, [...BENCH_FLAGS, __filename, name], { stdio: "inherit" });
    if (status !== 0) process.exitCode = 1;
  }
}
