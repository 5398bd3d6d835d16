import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** Imports run one way; see docs/architecture.md. */
function mayNotImport(folder, layers, more = []) {
  const layer = { group: layers.map((name) => `**/${name}/**`), message: "This import runs against the layers." };
  return { files: [`${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns: [layer, ...more] }] } };
}
const outsideEngine = ["cli", "report", "trace", "rulebook", "io"];
const pure = [{ group: ["node:*"], message: "The engine does no I/O." }];

export default defineConfig(
  { ignores: ["dist", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["src/**/*.ts", "step-definitions/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["**/*.js", "**/*.mjs"],
    languageOptions: { globals: { module: "writable", require: "readonly", process: "readonly", console: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  mayNotImport("src/report", ["cli"]),
  mayNotImport("src/trace", ["cli", "report"]),
  mayNotImport("src/rulebook", ["cli", "report", "trace"]),
  mayNotImport("src/engine", outsideEngine, pure),
  mayNotImport("src/engine/{book,auction}", [...outsideEngine, "byx", "bzx", "venue"], pure),
  mayNotImport("src/engine/venue", [...outsideEngine, "byx", "bzx"], pure),
  mayNotImport("src/engine/market", [...outsideEngine, "byx", "bzx", "venue", "book", "auction"], pure),
  {
    files: ["src/engine/**"],
    rules: {
      "no-restricted-globals": ["error", "Date", "performance", "process", "setTimeout"],
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
    },
  },
);
