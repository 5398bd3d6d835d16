/** The figures behind an auction, for `applied` events. Nothing here decides anything. */
import type { Journal } from "../market/journal";
import { ANY_PRICE, formatOptional, formatPrice, formatRange } from "../market/price";
import type { AuctionKind, Fill, LadderRow } from "../protocol/events";
import type { Participant } from "./participant";
import { pricesToTry, type Determination, type PriceQuestion } from "./price-determination";
import { explainLevels, pricesAround } from "./price-levels";

export function explainPricing(
  journal: Journal,
  kind: AuctionKind,
  question: PriceQuestion,
  result: Determination | undefined,
  [rule, sentence]: [string, number],
): void {
  if (!journal.explains) return;
  const pricing = {
    kind,
    tieBreaker: formatPrice(question.tieBreaker),
    collar: formatRange(question.collar),
    ladder: explainLadder(question, result),
    price: formatOptional(result?.price),
    decidedBy: result?.decidedBy ?? null,
  };
  journal.appliedWith({ pricing }, rule, sentence);
}

export function explainFills(
  journal: Journal,
  shares: { participant: Participant; qty: number }[],
  rule: string,
): void {
  const fills = shares.map(({ participant: { order, isBuy, tier }, qty }): Fill => {
    return { id: order.id, side: isBuy ? "buy" : "sell", qty, tier };
  });
  journal.appliedWith({ fills }, rule, 1);
}

/** Every paragraph on price gives the imbalance test and then the tie breaker a sentence each, in that order. */
export function explainTies(journal: Journal, result: Determination | undefined, rule: string, sentence: number): void {
  if (!result || result.decidedBy === "volume") return;
  journal.applied(rule, sentence);
  if (result.decidedBy !== "imbalance") journal.applied(rule, sentence + 1);
}

function explainLadder(question: PriceQuestion, result: Determination | undefined): LadderRow[] {
  const besideWinner = pricesAround(result ? [result.price] : [], question.collar ?? ANY_PRICE);
  const winner = formatOptional(result?.price);
  const rows: LadderRow[] = [];
  for (const level of explainLevels(question.book, new Set([...pricesToTry(question), ...besideWinner]))) {
    const price = formatPrice(level.price);
    const last = rows.at(-1);
    const continues = last?.buy === level.buy && last.sell === level.sell && last.price !== winner && price !== winner;
    if (continues) last.through = price;
    else rows.push({ ...level, price });
  }
  return rows;
}
