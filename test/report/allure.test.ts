import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { chromium } from "playwright-core";
import { type AllureReport, renderAllure } from "../../src/report/allure";
import { executablePath, needsBrowser } from "../support/browser";
import { folderOf } from "../support/tiny-specification";
import { MARKUP, hostileModel } from "./hostile";

interface Tree {
  name: string;
  uid: string;
  status?: string;
  children?: Tree[];
}

/** The single file holds each of the report's data files in base 64. */
function embedded({ html }: AllureReport, name: string) {
  const text = html.toString();
  const start = text.lastIndexOf(name) + name.length;
  return JSON.parse(Buffer.from(/^['"], ?['"]([^'"]*)/.exec(text.slice(start))![1]!, "base64").toString());
}

function leaves(tree: Tree, path: string[] = []): (Tree & { path: string[] })[] {
  return tree.children?.flatMap((child) => leaves(child, [...path, tree.name])) ?? [{ ...tree, path: path.slice(1) }];
}

const generators = [
  {
    how: "by allure-commandline",
    env: process.env,
    skip: Boolean(spawnSync("java", ["-version"]).error) && "there is no Java",
  },
  {
    how: "by the allure package, since there is no Java",
    env: { ...process.env, PATH: "", JAVA_HOME: "" },
    skip: false,
  },
];

for (const { how, env, skip } of generators) {
  describe(`the Allure report made ${how}`, { skip }, () => {
    let report: AllureReport;
    let tests: ReturnType<typeof leaves>;
    before(async () => {
      report = await renderAllure(hostileModel(), { scratch: folderOf(), env });
      tests = leaves(embedded(report, "data/suites.json"));
    });

    it("says how it was made, and agrees with the model", () => {
      expect(report.how).to.equal(how);
      expect(embedded(report, "widgets/summary.json").statistic).to.include({
        passed: 9,
        failed: 1,
        broken: 6,
        skipped: 2,
        total: 18,
      });
    });

    it("does not pass an undefined step, or merge scenarios of one name", () => {
      expect(tests.find(({ name }) => name === "A step that nobody defined")!.status).to.equal("broken");
      expect(tests.filter(({ name }) => name === MARKUP)).to.have.length(2);
    });

    it("shows a gap under its rule and paragraph", () => {
      expect(tests.find(({ name }) => name.startsWith("Not covered: sentence 2. A tie"))).to.deep.include({
        status: "broken",
        path: [
          "BYX 11.25 Periodic Auctions",
          "BYX 11.25(d) The auction price",
          "Sentence 2: A tie goes to the smaller imbalance.",
        ],
      });
    });

    it("opens from disk, calls no network, keeps text as text and shows the events", needsBrowser, async () => {
      const address = pathToFileURL(join(folderOf({ "index.html": report.html }), "index.html")).href;
      const browser = await chromium.launch({ executablePath });
      try {
        const page = await browser.newPage({ offline: true });
        const requests: string[] = [];
        page.on("request", (request) => requests.push(request.url()));
        const show = (name: string) =>
          page.goto(`${address}#testresult/${tests.find((test) => test.name === name)!.uid}`);

        await page.goto(address);
        await page.getByText(`Engine under test: ${MARKUP}`).waitFor();
        await show(MARKUP);
        await page.getByText(`Then ${MARKUP}`).click();
        expect(await page.locator("img[onerror]").count()).to.equal(0);
        await show("A later, larger order beats an earlier one");
        await page.getByText("Events", { exact: true }).click();
        await page.getByText("[BYX 11.25(e)]").waitFor();
        expect(requests.filter((url) => !url.startsWith(address) && !/^(data|blob):/.test(url))).to.deep.equal([]);
      } finally {
        await browser.close();
      }
    });
  });
}
