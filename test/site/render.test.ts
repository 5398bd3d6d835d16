import { describe, it } from "node:test";
import { expect } from "chai";
import { renderSite } from "../../src/report/site";
import { h, serialize } from "../../src/report/site/html";
import { summarize } from "../../src/trace/summary";
import { sampleModel } from "../support/sample-model";

function unresolvedLinks(html: string): string[] {
  const body = html.slice(html.indexOf("<body>"), html.indexOf("<script"));
  const ids = [...body.matchAll(/<[^>]* id="?([^ ">]+)/g)].map(([, id]) => id);
  expect(new Set(ids).size, "ids are unique").to.equal(ids.length);
  const targets = [...body.matchAll(/<a [^>]*href="?#([^ ">]+)/g)].map(([, id]) => id!);
  expect(targets).to.have.length.above(10);
  return targets.filter((id) => !ids.includes(id));
}

describe("the site's markup", () => {
  it("is the same to the byte for the same model", () => {
    expect(renderSite(sampleModel())).to.equal(renderSite(sampleModel()));
  });

  it("has a target for every link", () => {
    expect(unresolvedLinks(renderSite(sampleModel()))).to.eql([]);
  });

  it("links to nothing that a partial report leaves out", () => {
    const model = sampleModel();
    model.paragraphs = model.paragraphs.filter(({ citation }) => citation === "BYX 11.25(g)");
    model.rules = model.rules.slice(0, 1);
    model.summary = summarize(model.paragraphs, []);
    expect(unresolvedLinks(renderSite(model))).to.eql([]);
  });

  it("keeps strings as text, in content and in attributes", () => {
    expect(serialize(h("p.a", { title: '" onclick="x' }, "<b>&\0", 0, false))).to.equal(
      '<p class=a title="&quot; onclick=&quot;x">&lt;b&gt;&amp;\uFFFD0</p>',
    );
  });
});
