// Installs the package as a user would, in an empty folder whose path has a space, and uses it there.
//   node .ci/check-package.mjs         from the tarball of `npm pack`
//   node .ci/check-package.mjs --git   from a git URL: the last commit
import assert from "node:assert/strict";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import spawn from "cross-spawn";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const scratch = mkdtempSync(join(tmpdir(), "clausebook-"));
const folder = join(scratch, "my filings");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const USE = `
const types: string[] = [];
const exchange = new Exchange((event) => types.push(event.type));
exchange.send({ type: "setup", at: "10:00:00", venue: "BYX", symbol: "ABC", previousClose: "10.00" });
exchange.send({ type: "order", id: "B", side: "buy", qty: 100, price: "10.00" });
export function neverCalled(): void {
  // @ts-expect-error Were the types missing or loose, this would compile.
  exchange.send({ type: "order", id: "B", side: "sideways", qty: 100 });
}
console.log(types.join());
`;

const QUESTION = `Feature: My question
  Scenario: An auction order is too small
    Given it is 10:00:00 on BYX
    When this order arrives:
      | order | side | shares | limit | type         |
      | Bid   | buy  | 99     | 10.00 | auction only |
    Then Bid is rejected
`;

function run(program, args, cwd = folder) {
  const { status, stdout, stderr, error } = spawn.sync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(`${[program, ...args].join(" ")} failed\n${error ?? stdout + stderr}`);
  return stdout.trim();
}

const clausebook = (...args) => run("npx", ["--no", "--", "clausebook", ...args]);

function check(name, body) {
  body();
  console.log(`ok  ${name}`);
}

function source() {
  if (process.argv.includes("--git")) return `git+${pathToFileURL(root).href}`;
  run("npm", ["pack", "--pack-destination", scratch], root);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

try {
  check("the package installs", () => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
    run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source()]);
    assert.equal(clausebook("--version"), readJson(root, "package.json").version);
  });

  check("Exchange imports with its types from CommonJS and from an ES module", () => {
    for (const name of ["use.cts", "use.mts"]) {
      writeFileSync(join(folder, name), `import { Exchange } from "clausebook";${USE}`);
    }
    const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
    run(process.execPath, [tsc, "--strict", "--module", "nodenext", "use.cts", "use.mts"]);
    for (const name of ["use.cjs", "use.mjs"]) assert.equal(run(process.execPath, [name]), "accepted");
  });

  check("replay reads a bundled example, and the schemas are there", () => {
    const installed = createRequire(join(folder, "use.cjs"));
    copyFileSync(installed.resolve("clausebook/examples/periodic-auction.csv"), join(folder, "my orders.csv"));
    assert.match(clausebook("replay", "my orders.csv"), /"type":"auctionExecuted"/);
    assert.ok(installed("clausebook/schemas/command.schema.json").$schema);
  });

  check("run passes a user's own scenario, and fails a wrong one", () => {
    writeFileSync(join(folder, "my question.feature"), QUESTION);
    assert.match(clausebook("run", "my question.feature"), /1 scenario: 1 passed/);
    writeFileSync(join(folder, "my question.feature"), QUESTION.replace("rejected", "accepted"));
    assert.throws(() => clausebook("run", "my question.feature"), /1 scenario: 1 failed/);
  });

  check("run judges an engine through a pipe", () => {
    assert.match(clausebook("run", "11.25(e)", "--engine", "clausebook replay - --ack"), /1 paragraph: 1 verified/);
  });

  check("report runs the bundled specification and writes to ./reports", () => {
    clausebook("report");
    assert.equal(readJson(folder, "reports", "traceability.json").summary.sound, true);
    const outputs = [
      "index.html",
      "allure/index.html",
      ...["pdf", "xlsx", "csv", "md"].map((e) => `traceability.${e}`),
    ];
    for (const name of outputs) assert.ok(existsSync(join(folder, "reports", name)), `reports/${name} is missing`);
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
