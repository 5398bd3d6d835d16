import { Exchange } from "../../engine/exchange";
import { nameOf } from "../../report/checks";
import type { Scenario } from "../../trace/model";
import { Timeline } from "../replay-timeline";

/** A scenario's run on the built-in engine, told as `replay --text` tells one. */
export function accountOf(scenario: Scenario): string[] {
  const lines = [`What the built-in engine does: ${nameOf(scenario)}`];
  const timeline = new Timeline({ line: (text) => lines.push(`  ${text}`) });
  const exchange = new Exchange((event) => timeline.event(event));
  for (const { command } of scenario.steps.flatMap(({ dialogue }) => dialogue)) {
    if (command.type === "setup") timeline.send({ ...command, explain: true }, exchange);
    else if (command.type !== "show") timeline.send(command, exchange);
  }
  for (const { until } of exchange.pendingAuctions()) lines.push(`  An auction is still pending, due at ${until}.`);
  return [...lines, ""];
}
