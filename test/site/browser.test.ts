import { describe, it } from "node:test";
import { source as axeSource } from "axe-core";
import { expect } from "chai";
import type { Page } from "playwright-core";
import { extractText } from "unpdf";
import { formatCitation, parseCitation } from "../../src/rulebook/citation";
import type { Traceability } from "../../src/trace/model";
import { summarize } from "../../src/trace/summary";
import { sampleModel } from "../support/sample-model";
import { go, needsBrowser, PHONE, shownText, useBrowser } from "./support";

function soundModel(): Traceability {
  const model = sampleModel();
  model.paragraphs = model.paragraphs.filter(({ status }) => status === "verified" || status === "exempt");
  model.summary = summarize(model.paragraphs, []);
  return model;
}

const KINDS_OF_PAGE = [
  "overview",
  "rule-BYX-11.25",
  "BYX-11.25.b",
  "BYX-11.25.d",
  "BYX-11.25.e",
  "BZX-11.23.d.2.C",
  "amendment-periodic-auction-mtp",
  "findings",
  "glossary",
  "guide",
  "search/auction",
];

async function unfoldAll(page: Page): Promise<void> {
  await page.locator(".current details").evaluateAll(async (all) => {
    for (const details of all) details.setAttribute("open", "");
    await new Promise((resolve) => setTimeout(resolve));
  });
}

async function focused(page: Page): Promise<string> {
  return page.evaluate(() => document.activeElement?.textContent ?? "");
}

async function isInView(page: Page, id: string): Promise<boolean> {
  const box = await page.locator(`[id="${id}"]`).boundingBox();
  return box !== null && box.y >= 0 && box.y < page.viewportSize()!.height;
}

describe("the site in a browser", needsBrowser, () => {
  const open = useBrowser();

  it("opens on the verdict, the gaps and the findings, and asks for nothing else", async () => {
    const { page, complaints } = await open(soundModel());
    const text = await shownText(page);
    expect(text).to.contain("Every sentence is verified or exempt").and.to.contain("not the rulebook in force");
    expect(text).to.contain("No test can decide intent.").and.to.contain("The priority rule is miscited");
    expect(text).not.to.match(/Partial|not verified|Engine under test|points to nothing/);
    expect(complaints).to.eql([]);
  });

  it("is kept off the network by its policy", async () => {
    const { page } = await open(soundModel());
    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy)
      .to.match(/^default-src 'none';/)
      .and.not.to.match(/https?:|\*|unsafe|'self'/);
    const breach = await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener("securitypolicyviolation", (event) => resolve(event.effectiveDirective));
          fetch("data:,anything").then(() => resolve("allowed"), Boolean);
        }),
    );
    expect(breach).to.equal("connect-src");
  });

  it("says on every page that it is failing, partial, or about another engine", async () => {
    const model = sampleModel();
    Object.assign(model.about, { partial: "BYX 11.25", engine: "python3 engine.py" });
    model.problems = ["Shard 2 of 3 is missing."];
    const { page } = await open(model);
    expect(await shownText(page, ".verdict"))
      .to.contain("5 of 10 sentences are not verified")
      .and.to.contain("Shard 2 of 3 is missing.");
    for (const id of ["overview", "BYX-11.25.e"]) {
      await go(page, id);
      expect(await page.evaluate(() => scrollY)).to.equal(0);
      expect(await shownText(page)).to.match(/Partial report.*only BYX 11\.25.*python3 engine\.py/);
      expect((await shownText(page)).match(/are not verified/g)).to.have.length(1);
    }
  });

  it("does not call a run sound whose only fault is its own", async () => {
    const model = soundModel();
    model.problems = ["Shard 2 of 3 is missing."];
    model.summary = summarize(model.paragraphs, model.problems);
    const { page } = await open(model);
    expect(await shownText(page, ".verdict h2")).to.contain("cannot be relied on");
  });

  it("opens a link at its scenario, shows a failure as expected beside actual, and comes back", async () => {
    const { page } = await open(sampleModel(), "#example-4");
    expect(await page.locator("h1:visible").innerText()).to.contain("BYX 11.25(d)");
    expect(await isInView(page, "example-4")).to.equal(true);
    const [expected, actual] = await page.locator("#example-4 .fault .pair > div").all();
    expect(await expected!.innerText()).to.match(/expected.*Small\s+Offer\s+200/is);
    expect(await actual!.innerText()).to.match(/actual.*Large\s+Offer\s+500/is);
    expect((await expected!.boundingBox())!.y).to.equal((await actual!.boundingBox())!.y);

    await page.evaluate(() => scrollTo(0, 900));
    await page.getByRole("link", { name: "Glossary" }).click();
    await page.locator("#glossary").waitFor();
    await page.goBack();
    await page.locator("#example-4").waitFor();
    expect(await page.evaluate(() => scrollY)).to.equal(900);
  });

  it("unfolds one row of an outline by its link, and owns up to a link that leads nowhere", async () => {
    const { page } = await open(sampleModel(), "#example-2");
    expect(await page.locator("details.row:visible").allInnerTexts()).to.have.length(1);
    expect(await shownText(page, "#example-2")).to.match(/Bid buy 100 10.02.*Then Bid is accepted/);
    await go(page, "no-such-%E0-place");
    expect(await shownText(page)).to.match(/points to nothing.*What is covered/);
  });

  it("prints the official text with its status, its scenarios and its deletions", async () => {
    const { page } = await open(sampleModel(), "#BYX-11.25.e");
    expect(await page.locator(".current .contents del").innerText()).to.equal(
      "Made-up words that were later struck out.",
    );
    await page.locator(".current .contents li").nth(1).getByRole("link", { name: "2 scenarios" }).click();
    await page.locator(".sentence:focus").waitFor();
    expect(await focused(page)).to.match(/^Sentence 2 Verified.*Before the amendment they trade/);
    expect(await shownText(page)).to.contain("30 of 30 wrong versions caught");
    await go(page, "BYX-11.25.f");
    expect(await shownText(page)).to.match(/Text changed.*not the words that the scenarios were written for/);
  });

  it("shows what an amendment changes, before beside after", async () => {
    const { page } = await open(sampleModel(), "#amendment-periodic-auction-mtp");
    expect(await shownText(page, ".current .card")).to.match(/before.*Large buys 500.*after.*Offer are cancelled/i);
  });

  it("finds a citation however it is typed, as the command line does", async () => {
    const { page } = await open(sampleModel());
    const first = async (typed: string) => {
      await page.getByRole("searchbox").fill(typed);
      return page.locator("#search li a").first().innerText();
    };
    const forms = ["11.25(e)", "byx 11.25e", "Rule 11.25 (E)", "§ 11.25(e).", "@BYX-11.25.e", "１１.２５（ｅ）"];
    for (const typed of [...forms, "11.25.04", "11.25, Interpretation and Policy .04", "BZX Rule 11.23d2C"]) {
      const cited = formatCitation({ ...parseCitation(typed)!, venue: undefined }).toLowerCase();
      expect((await first(typed)).toLowerCase(), typed).to.contain(`${cited} `);
    }
    expect(await first("Cboe BYX Exchange, Inc. Rule 11.25(e)")).to.contain("11.25(e)");
    await first("BYX 11.25(e), sentence 2");
    expect(await page.locator("#search li a").first().getAttribute("href")).to.equal("#BYX-11.25.e-sentence-2");
    expect(await first("Finding 2")).to.equal("Size means open size");
    expect(await first("(e)")).to.contain("11.25(e)");
    expect(await first("11.25(e)(7)(x)")).to.contain("11.25(e)");
    expect(await first("example 8")).to.equal("A later, larger order beats an earlier one");
    expect(await first("2")).to.contain("An order for");
    expect(await first("LARGER beats")).to.equal("A later, larger order beats an earlier one");
    expect(await first("nbbo")).to.equal("NBBO");
    for (const typed of ["BZX 11.25(e)", "([*\\"]) {
      await page.getByRole("searchbox").fill(typed);
      expect(await shownText(page, "#search")).to.contain("Nothing was found");
    }
  });

  it("works by keyboard alone", async () => {
    const { page } = await open(sampleModel());
    await page.keyboard.press("Tab");
    expect(await focused(page)).to.equal("Skip to the page");
    await page.keyboard.press("Enter");
    expect(await focused(page)).to.contain("rule filings");
    await page.keyboard.press("/");
    await page.keyboard.type("larger beats");
    await page.keyboard.press("Enter");
    await page.keyboard.press("Enter");
    await page.locator("#example-8:focus").waitFor();
    for (let presses = 0; presses < 5 && (await focused(page)) !== "Why"; presses++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await page.locator("#example-8 svg").isVisible()).to.equal(true);
  });

  for (const [screen, options] of Object.entries({ desktop: {}, phone: PHONE })) {
    it(`passes the accessibility check on every kind of page, and fits a ${screen}`, async () => {
      const { page } = await open(sampleModel(), "", options);
      await page.evaluate(axeSource);
      for (const id of KINDS_OF_PAGE) {
        await go(page, id);
        await unfoldAll(page);
        const faults = await page.evaluate(
          `axe.run({ resultTypes: ["violations"], preload: false }).then(({ violations }) =>
            violations.map(({ id, nodes }) => id + ": " + nodes[0].html))`,
        );
        expect(faults, id).to.eql([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth), id).to.be.at.most(0);
      }
    });
  }

  it("keeps the rule tree one tap away on a phone", async () => {
    const { page } = await open(sampleModel(), "#example-8", PHONE);
    expect(await page.locator("#tree").isVisible()).to.equal(false);
    await page.getByRole("button", { name: "Contents" }).click();
    await page.getByRole("link", { name: "(d) The auction price Failing" }).click();
    await page.locator("#example-4").waitFor();
    expect(await page.locator("#tree").isVisible()).to.equal(false);
  });

  it("prints the page in view with what was unfolded, and no navigation", async () => {
    const { page } = await open(sampleModel(), "#example-8");
    await page.locator("#example-8 summary").click();
    const { text } = await extractText(new Uint8Array(await page.pdf()), { mergePages: true });
    expect(text).to.contain("A later, larger order").and.to.contain("not the rulebook in force");
    expect(text.match(/What happened/g)).to.have.length(1);
    expect(text).not.to.match(/Glossary|What is covered/);
  });

  it("can be read where scripts do not run", async () => {
    const { page } = await open(sampleModel(), "", { ...PHONE, javaScriptEnabled: false });
    expect(await page.locator("h1:visible").innerText()).to.contain("rule filings");
    await page.getByRole("link", { name: "example 4" }).click();
    expect(await page.locator("h1:visible").innerText()).to.contain("BYX 11.25(d)");
    expect(await page.locator("#tree").isVisible()).to.equal(true);
  });

  it("shows whatever a user wrote as text", async () => {
    const odd = `</script></table><script>alert(1)</script><img src=x onerror=alert(2)>"'&amp; =1+1 #set 注文 שלום`;
    const fields =
      /^(name|title|summary|description|statement|text|reason|error|decision|meaning|term|tier|engine|buy)$/;
    const model: Traceability = JSON.parse(JSON.stringify(sampleModel()), (key, value) => {
      if (key === "table") return value.map((row: string[]) => row.map((cell) => cell + odd));
      return fields.test(key) && typeof value === "string" ? `${value}${odd}` : value;
    });
    const { page, complaints } = await open(model, "#example-8");
    expect(await page.locator("#example-8 h4").innerText()).to.equal(
      `A later, larger order beats an earlier one${odd}`,
    );
    await page.getByRole("searchbox").fill("<img src=x");
    expect(await page.locator("#search li").first().innerText()).to.contain(odd);
    expect([await page.locator("img").count(), await page.locator("script").count()]).to.eql([0, 1]);
    expect(complaints).to.eql([]);
  });
});
