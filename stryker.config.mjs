/** `npm run mutate`: the Gherkin scenarios alone against wrong versions of the engine. See docs/measurements.md. */
export default {
  plugins: ["./test/mutation/runner.mjs", "./test/mutation/exclusions.mjs"],
  testRunner: "scenarios",
  ignorers: ["wording"],
  mutate: ["src/engine/**/*.ts"],
  ignorePatterns: ["/dist", "/reports", "/assets", "/docs", "/examples", "/bench"],
  buildCommand: "tsc --noCheck --declaration false",
  disableTypeChecks: false,
  coverageAnalysis: "perTest",
  // Generous, so that a busy machine cannot turn a survivor into a time-out.
  timeoutMS: 20_000,
  concurrency: "100%",
  thresholds: { break: 90 },
  reporters: ["json", "html", "progress", "clear-text"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  jsonReporter: { fileName: "reports/mutation/mutation.json" },
  htmlReporter: { fileName: "reports/mutation/index.html" },
};
