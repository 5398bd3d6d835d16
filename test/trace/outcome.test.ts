/** Results that the bundled steps never give, but that a message file may hold. */
import { describe, it } from "node:test";
import { expect } from "chai";
import { outcomeOf } from "../../src/trace/outcome";
import type { Attempt } from "../../src/trace/results";

const steps = ["When", "Then"].map((keyword) => ({ keyword, text: "so", background: false }));
const scenario = { name: "Any", description: "", line: 1, tags: [], steps };
const record = { steps: [0, 1].map((checks) => ({ dialogue: [], checks })) };

function attempt(last: Attempt["results"][number]["status"], more: Partial<Attempt> = {}): Attempt {
  return {
    results: [
      { step: 0, status: "PASSED" },
      { step: 1, status: last },
    ],
    record,
    ...more,
  };
}

const statusOf = (...attempts: Attempt[]) => outcomeOf(scenario, attempts).status;

describe("a scenario's outcome", () => {
  it("is a pass only if Cucumber says that every step passed", () => {
    const statuses = (["PASSED", "FAILED", "AMBIGUOUS", "PENDING", "SKIPPED", "UNKNOWN"] as const).map((each) =>
      statusOf(attempt(each)),
    );
    expect(statuses).to.deep.equal(["passed", "failed", "ambiguous", "pending", "notRun", "failed"]);
    expect(statusOf()).to.equal("notRun");
    expect(statusOf(attempt("PASSED", { results: [{ step: 1, status: "PASSED" }] }))).to.equal("notRun");
  });

  it("is no pass without a whole record", () => {
    expect(statusOf(attempt("PASSED", { record: undefined }))).to.equal("notRun");
    expect(statusOf(attempt("PASSED", { record: { steps: record.steps.slice(1) } }))).to.equal("notRun");
  });

  it("is a failure if any attempt failed, in whatever order", () => {
    expect(statusOf(attempt("FAILED"), attempt("PASSED"))).to.equal("failed");
    expect(statusOf(attempt("PASSED"), attempt("FAILED"))).to.equal("failed");
    expect(statusOf(attempt("SKIPPED"), attempt("PASSED"))).to.equal("passed");
  });
});
