/** A User's own feature file, with one mistake in each scenario. Cucumber is slow to start, so it runs twice only. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, it } from "node:test";
import { expect } from "chai";

const SCENE = "Given it is 10:00:00 on BYX";
const arrives = (columns: string, ...rows: string[]): string[] => ["When these orders arrive:", columns, ...rows];
const COLUMNS = "| order | side | shares | limit |";
const A_MATCH = [SCENE, ...arrives(COLUMNS, "| Bid | buy | 100 | 10.00 |", "| Offer | sell | 100 | 10.00 |")];
const TRADES = ["Then these trades occur on the Continuous Book:", "| buyer | seller | shares | price |"];

/** `at` is the faulty line, counted from the scenario's own. The message must name that line. */
const MISTAKES: Record<string, { lines: string[]; at: number; message: RegExp }> = {
  "an unknown column": {
    lines: [SCENE, ...arrives("| order | side | shares | price |", "| Bid | buy | 100 | 10.00 |")],
    at: 3,
    message: /unknown column "price"; allowed: order, side, shares, limit, type, instructions, firm, time/,
  },
  "a missing column": {
    lines: [SCENE, ...arrives("| order | shares |", "| Bid | 100 |")],
    at: 3,
    message: /the column "side" is missing; needed: order, side, shares/,
  },
  "an unknown column in a check": {
    lines: [...A_MATCH, TRADES[0]!, "| buyer | seller | qty | price |", "| Bid | Offer | 100 | 10.00 |"],
    at: 7,
    message: /unknown column "qty"; allowed: buyer, seller, shares, price, remover, time/,
  },
  "a misspelt side in a later row": {
    lines: [SCENE, ...arrives(COLUMNS, "| Bid | buy | 100 | 10.00 |", "| Offer | sel | 100 | 10.00 |")],
    at: 5,
    message: /"sel"; allowed: buy, sell, sell short, sell short exempt/,
  },
  "a misspelt order type": {
    lines: [SCENE, ...arrives(`${COLUMNS} type |`, "| Bid | buy | 100 | 10.00 | auction olny |")],
    at: 4,
    message: /"auction olny"; allowed: .*auction only, auction eligible/,
  },
  "a price in words": {
    lines: [SCENE, ...arrives(COLUMNS, "| Bid | buy | 100 | ten |")],
    at: 4,
    message: /"ten" is not a price; write one such as 10.05/,
  },
  "an impossible time": { lines: ["Given it is 25:00:00 on BYX"], at: 1, message: /"25:00:00" is not a time/ },
  "a misspelt amendment": {
    lines: [SCENE, 'And the rules as they stood before the amendment "periodic"'],
    at: 2,
    message: /unknown amendment "periodic"; allowed: .*periodic-auctions/,
  },
  "a misspelt order name": { lines: [...A_MATCH, "Then Bdi is accepted"], at: 6, message: /no earlier step sends Bdi/ },
  "an action in place of a check": { lines: [SCENE, "Then the last sale is 10.00"], at: 2, message: /checks nothing/ },
  "no venue": { lines: ["When the last sale is 10.00"], at: 1, message: /"Given it is 10:00:00 on BYX"/ },
};

const WRONG_EXPECTATIONS: Record<string, { lines: string[]; message: RegExp }> = {
  "the wrong size": {
    lines: [...A_MATCH, ...TRADES, "| Bid | Offer | 200 | 10.00 |"],
    message: /Expected +Actual\n.*\n *\| Bid +\| Offer +\| 200 +\| 10.00 \|[ ≠]+\| Bid +\| Offer +\| 100 +\| 10.00 \|/,
  },
  "a trade denied": {
    lines: [...A_MATCH, "Then nothing trades"],
    message: /Expected +Actual\n[^]*\(none\)[^]*Bid.*Offer.*100/,
  },
  "a rejection that no step expects": {
    lines: [SCENE, ...arrives(COLUMNS, "| Bid | buy | 100 | 10.001 |"), "Then nothing trades"],
    message: /No step expects the rejection of Bid\. A price must be/,
  },
};

const SOUND = { "a sound scenario": { lines: [...A_MATCH, ...TRADES, "| Bid | Offer | 100 | 10.00 |"] } };
const scenarios = { ...MISTAKES, ...WRONG_EXPECTATIONS, ...SOUND };
const featureLines = [
  "Feature: Mine",
  ...Object.entries(scenarios).flatMap(([name, { lines }]) => [`Scenario: ${name}`, ...lines]),
];
const lineOf = (name: string): number => featureLines.indexOf(`Scenario: ${name}`) + 1;

const RUNNERS = {
  "clausebook run": { command: ["--require", "ts-node/register", "src/cli/main.ts", "run"], failure: /^(?=Failed: )/m },
  "cucumber-js": { command: ["node_modules/@cucumber/cucumber/bin/cucumber.js"], failure: /^(?=\d+\) Scenario: )/m },
};

for (const [runner, { command, failure }] of Object.entries(RUNNERS)) {
  describe(`mistakes in a feature file, under ${runner}`, () => {
    let folder: string;
    let file: string;
    let run: { status: number | null; stdout: string };
    const reportOn = (name: string): string | undefined =>
      run.stdout.split(failure).find((report) => new RegExp(`^.*: ${name}( #|\n)`).test(report));

    before(() => {
      folder = mkdtempSync(join(tmpdir(), "clausebook-steps-"));
      file = join(folder, "mine.feature");
      writeFileSync(file, featureLines.join("\n"));
      const env = { ...process.env, FORCE_COLOR: "0" };
      run = spawnSync(process.execPath, [...command, file], { cwd: join(__dirname, "../.."), env, encoding: "utf8" });
    });
    after(() => rmSync(folder, { recursive: true }));

    for (const [name, { at, message }] of Object.entries(MISTAKES)) {
      it(`${name} is named by file and line, with what would be right`, () => {
        const complaint = reportOn(name)
          ?.split("\n")
          .find((line) => message.test(line));
        expect(complaint, reportOn(name)).to.include(`mine.feature:${lineOf(name) + at}: `);
      });
    }

    for (const [name, { message }] of Object.entries(WRONG_EXPECTATIONS)) {
      it(`${name} is shown with what really happened`, () => {
        expect(reportOn(name))
          .to.match(message)
          .and.to.include(`mine.feature:${lineOf(name)}`);
      });
    }

    it("the run fails, with no stack trace, and the sound scenario passes", () => {
      const count = Object.keys(scenarios).length;
      expect(run.status).to.equal(1);
      expect(run.stdout)
        .to.match(new RegExp(`${count} scenarios.*\\b${count - 1} failed`))
        .and.not.to.match(/^\s+at .*:\d+:\d+/m);
      expect(reportOn("a sound scenario")).to.equal(undefined);
    });
  });
}
