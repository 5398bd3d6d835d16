import { After, AfterAll, Before } from "@cucumber/cucumber";
import { RUN_RECORD_MEDIA_TYPE } from "../src/trace/run-record";
import type { ClausebookWorld } from "./support/define";
import { stopExternalEngine } from "./support/engines";
import { Failure } from "./support/failure";
import type { Run } from "./support/run";

Before(function (this: ClausebookWorld, scenario) {
  this.scenario = scenario;
  const halts = scenario.pickle.steps.filter(({ text }) => text.startsWith("the halt unfolds"));
  const heads = halts.flatMap(({ argument }) => argument?.dataTable?.rows[0]?.cells ?? []);
  if (heads.some(({ value }) => value.toLowerCase() === "indicative price")) this.run.indicativePrices = new Map();
});

After({ name: "Nothing is left unexplained" }, function (this: ClausebookWorld, { result }) {
  if (this.parameters.record) this.attach(JSON.stringify(this.run.record), RUN_RECORD_MEDIA_TYPE);
  if (result?.status === "PASSED") failOnLooseEnds(this.run);
});

AfterAll(stopExternalEngine);

/** "Nothing trades" proves little if an order was never taken, and a table of trades little if there were others. */
function failOnLooseEnds(run: Run): void {
  const [rejection] = run.unchecked(run.everyEvent("rejected"));
  if (rejection) {
    throw new Failure(`No step expects the rejection of ${rejection.id ?? rejection.command}. ${rejection.text}`);
  }
  const [trade] = run.unchecked(run.everyEvent("trade"));
  if (trade && run.checksTrades) {
    throw new Failure(
      `No step expects ${trade.buy} to buy ${trade.qty} shares from ${trade.sell} at ${trade.price}, at ${trade.at}.`,
    );
  }
}
