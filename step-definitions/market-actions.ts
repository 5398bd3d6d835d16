import { action } from "./support/define";
import { Failure } from "./support/failure";
import { lookUp, NONE, price, time } from "./support/values";

function quote(bid: string, ask: string): { bid: string | null; ask: string | null } {
  return { bid: bid === NONE ? null : price(bid), ask: ask === NONE ? null : price(ask) };
}

action("the NBBO is/becomes {price} by {price}", (run, bid: string, ask: string) =>
  run.send({ type: "nbbo", ...quote(bid, ask) }),
);

action("the last sale is {price}", (run, sale: string) => run.send({ type: "lastSale", price: price(sale) }));

action("the Price Bands are {price} to {price}", (run, lower: string, upper: string) =>
  run.send({ type: "bands", lower: price(lower), upper: price(upper) }),
);

action("the short sale circuit breaker is {name}", (run, state: string) =>
  run.send({ type: "shortSaleRestriction", on: lookUp("state", { on: true, off: false }, state) }),
);

action("the listing exchange quotes {price} by {price}", (run, bid: string, ask: string) =>
  run.send({ type: "listingQuote", ...quote(bid, ask) }),
);

action("the listing exchange reports a trade at {price}", (run, sale: string) =>
  run.send({ type: "listingTrade", price: price(sale) }),
);

action("the time reaches {time}", (run, at: string) => run.send({ type: "clock", at: time(at) }));

action("the auction period ends", (run) => {
  const ends = [...run.events("auctionStarted"), ...run.events("extended")].sort((one, other) =>
    one.at.localeCompare(other.at),
  );
  const latest = ends.at(-1);
  if (!latest) throw new Failure("No auction has started, so there is no auction period to end.");
  return run.send({ type: "clock", at: latest.until });
});

action("the next {int} attempt(s) to process an auction fail(s)", (run, attempts: number) =>
  run.send({ type: "fault", attempts }),
);

action("we turn to the security {name}", (run, symbol: string) => run.turnTo(symbol));
