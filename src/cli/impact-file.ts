import { Exchange } from "../engine/exchange";
import type { Command } from "../engine/protocol/commands";
import type { ExchangeEvent } from "../engine/protocol/events";
import type { CommandSource } from "../io/commands/read-commands";
import { describeCommand } from "../report/narrate";
import { counted } from "../report/wording";
import type { AmendmentRecord } from "../rulebook/amendments";
import type { Rulebook } from "../rulebook/rulebook";
import { Comparison, underAmendment } from "../trace/impact";
import { Responsibility } from "../trace/impact-responsibility";
import type { ImpactText } from "./impact-text";
import { clockBefore, feed } from "./replay-feed";
import { notifyOfPendingAuctions } from "./replay-run";

/** Runs two engines in step over a replay file, and tells each difference as it is found. */
export async function showImpactOnFile(
  source: CommandSource,
  { name: amendment, venue }: AmendmentRecord,
  rulebook: Rulebook,
  text: ImpactText,
): Promise<void> {
  const paragraphs = rulebook.paragraphs.map(({ citation, sentences }) => {
    return { citation, sentences, amendments: sentences.flatMap(({ fingerprints }) => Object.keys(fingerprints)) };
  });
  const responsibility = new Responsibility(amendment, paragraphs);
  const comparison = new Comparison();
  const latestCause = new Map<string, string>();
  const answers = { before: [] as ExchangeEvent[], after: [] as ExchangeEvent[] };
  const before = new Exchange((event) => answers.before.push(event));
  const after = new Exchange((event) => answers.after.push(event));
  const traded = { before: { trades: 0, shares: 0 }, after: { trades: 0, shares: 0 } };
  let concernsVenue = false;

  function compare(command: Command, place: string): void {
    answers.before = [];
    answers.after = [];
    before.send(underAmendment(command, amendment, false));
    after.send(underAmendment(command, amendment, true));
    for (const side of ["before", "after"] as const) {
      for (const event of answers[side]) {
        if (event.type !== "trade") continue;
        traded[side].trades++;
        traded[side].shares += event.qty;
      }
    }
    const difference = comparison.next(answers.before, answers.after);
    if (!difference) return;

    // Once the two books differ, so do outcomes that no amended text touches. They go under what parted the books.
    const { symbol } = difference.before[0] ?? difference.after[0]!;
    const citation =
      responsibility.direct(difference, answers)[0] ??
      latestCause.get(symbol) ??
      responsibility.indirect(difference, answers);
    latestCause.set(symbol, citation);
    text.change({ citation, name: `${place}, ${symbol}: ${describeCommand(command)}`, ...difference });
  }

  const count = await feed(source, text.output, (command, line) => {
    const clock = clockBefore(command);
    if (clock) compare(clock, `Before line ${line}`);
    compare(command, `Line ${line}`);
    concernsVenue ||= command.type === "setup" && command.venue === venue;
  });

  const total = ({ trades, shares }: typeof traded.before): string =>
    `${counted(shares, "share")} in ${counted(trades, "trade")}`;
  const remark = concernsVenue
    ? `Traded before: ${total(traded.before)}. After: ${total(traded.after)}.`
    : `The amendment changes the rules of ${venue}, and the file sets up no security there.`;
  await text.end(count, "command", [remark]);
  if (after.pendingAuctions().length > 0) notifyOfPendingAuctions(after, source);
  else notifyOfPendingAuctions(before, source, " under the earlier rules");
}
