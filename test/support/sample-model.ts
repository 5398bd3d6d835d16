/** A small model with every status, for testing the outputs without running a scenario. Its texts are made up. */
import type { OrderCommand } from "../../src/engine/protocol/commands";
import type { EventBody, ExchangeEvent } from "../../src/engine/protocol/events";
import { citationTag } from "../../src/rulebook/citation";
import type { Paragraph, Requirement, Scenario, Sentence, Status, Step, Traceability } from "../../src/trace/model";
import type { Answer } from "../../src/trace/run-record";
import { summarize, worstOf } from "../../src/trace/summary";

function event(at: string, body: EventBody, rule?: string): ExchangeEvent {
  return { at, symbol: "ABC", ...(rule && { rule }), ...body };
}

function step(keyword: string, text: string, more: Partial<Step> = {}): Step {
  return { keyword, text, background: false, status: "passed", dialogue: [], ...more };
}

function entered(order: Omit<OrderCommand, "type">, ...more: ExchangeEvent[]): Answer {
  const accepted = event("10:00:00.000", { type: "accepted", id: order.id });
  return { command: { type: "order", ...order }, events: [accepted, ...more] };
}

function background(venue: "BYX" | "BZX"): Step[] {
  const setup: Answer = { command: { type: "setup", at: "10:00:00", venue, symbol: "ABC" }, events: [] };
  const nbbo: Answer = { command: { type: "nbbo", bid: "10.00", ask: "10.04" }, events: [] };
  return [
    step("Given", `it is 10:00:00 on ${venue}`, { background: true, dialogue: [setup] }),
    step("And", "the NBBO is 10.00 by 10.04", { background: true, dialogue: [nbbo] }),
  ];
}

const TRADES = [
  ["buyer", "seller", "shares"],
  ["Large", "Offer", "500"],
  ["Small", "Offer", "100"],
];

function auctionSteps(last: Partial<Step> = {}): Step[] {
  const end = "10:00:00.100";
  const trade = { type: "trade", sell: "Offer", price: "10.02", kind: "periodic" } as const;
  const ending = [
    event("10:00:00.098", { type: "auctionMessage", kind: "periodic", price: "10.02", qty: 600 }, "BYX 11.25(c)"),
    event("10:00:00.099", { type: "auctionMessage", kind: "periodic", price: "10.02", qty: 600 }, "BYX 11.25(c)"),
    event(end, {
      type: "applied",
      rule: "BYX 11.25(d)",
      sentence: 2,
      pricing: {
        kind: "periodic",
        tieBreaker: "10.02",
        collar: { lower: "10.00", upper: "10.04" },
        price: "10.02",
        decidedBy: "volume",
        ladder: [
          { price: "10.00", through: "10.01", buy: 700, sell: 0, matched: 0, imbalance: 700 },
          { price: "10.02", buy: 700, sell: 600, matched: 600, imbalance: 100 },
          { price: "10.03", through: "10.04", buy: 200, sell: 600, matched: 200, imbalance: 400 },
        ],
      },
    }),
    event(end, { type: "auctionExecuted", kind: "periodic", price: "10.02", qty: 600 }, "BYX 11.25(d)"),
    event(end, {
      type: "applied",
      rule: "BYX 11.25(e)",
      sentence: 1,
      fills: [
        { id: "Large", side: "buy", qty: 500, tier: "auction orders" },
        { id: "Small", side: "buy", qty: 100, tier: "auction orders" },
        { id: "Offer", side: "sell", qty: 600, tier: "auction orders" },
      ],
    }),
    event(end, { ...trade, buy: "Large", qty: 500 }, "BYX 11.25(e)"),
    event(end, { ...trade, buy: "Small", qty: 100 }, "BYX 11.25(e)"),
  ];
  return [
    ...background("BYX"),
    step("When", "these orders arrive:", {
      table: [
        ["order", "side", "shares", "limit", "type"],
        ["Small", "buy", "200", "10.04", "auction only"],
        ["Large", "buy", "500", "10.02", "auction only"],
        ["Offer", "sell", "600", "10.02", "auction only"],
      ],
      dialogue: [
        entered({ id: "Small", side: "buy", qty: 200, price: "10.04", auction: "only" }),
        entered({ id: "Large", side: "buy", qty: 500, price: "10.02", auction: "only" }),
        entered(
          { id: "Offer", side: "sell", qty: 600, price: "10.02", auction: "only" },
          event("10:00:00.000", { type: "auctionStarted", kind: "periodic", until: end }, "BYX 11.25(c)"),
        ),
      ],
    }),
    step("And", "the auction period ends", { dialogue: [{ command: { type: "clock", at: end }, events: ending }] }),
    step("Then", "the auction trades 600 shares at 10.02:", { table: TRADES, ...last }),
  ];
}

function haltSteps(): Step[] {
  const rule = "BZX 11.23(d)(2)(C)";
  const message = { type: "auctionMessage", kind: "halt", price: "11.20", qty: 500 } as const;
  const halted = [
    event("10:00:00.000", { type: "auctionStarted", kind: "halt", until: "10:05:00.000" }, rule),
    event("10:00:00.000", { type: "collars", reference: "10.50", lower: "9.50", upper: "11.03" }, rule),
  ];
  const reopened = [
    event("10:05:00.000", message, rule),
    event("10:05:00.000", { type: "applied", rule, sentence: 1 }),
    event("10:05:00.000", { type: "extended", until: "10:10:00.000", text: "The price is above the collar." }, rule),
    event("10:05:00.000", { type: "collars", reference: "10.50", lower: "9.50", upper: "11.56" }, rule),
    event("10:10:00.000", message, rule),
    event("10:10:00.000", { type: "auctionExecuted", kind: "halt", price: "11.20", qty: 500 }, rule),
    event("10:10:00.000", { type: "trade", buy: "Bid", sell: "Offer", qty: 500, price: "11.20", kind: "halt" }, rule),
    event("10:10:00.000", { type: "opened", price: "11.20" }, rule),
  ];
  return [
    ...background("BZX"),
    step("When", "a Trading Pause begins at the Upper Price Band", {
      dialogue: [{ command: { type: "halt", reason: "pause", band: "upper" }, events: halted }],
    }),
    step("And", "the time reaches 10:10:00", {
      dialogue: [{ command: { type: "clock", at: "10:10:00" }, events: reopened }],
    }),
    step("Then", "the Halt Auction trades 500 shares at 11.20"),
  ];
}

function sizeSteps(shares: string, answer: string): Step[] {
  const table = (size: string): string[][] => [
    ["order", "side", "shares", "limit", "type"],
    ["Bid", "buy", size, "10.02", "auction only"],
  ];
  return [
    ...background("BYX"),
    step("When", "this order arrives:", {
      table: table(shares),
      written: { text: "this order arrives:", table: table("<shares>") },
    }),
    step("Then", `Bid is ${answer}`, { written: { text: "Bid is <answer>" } }),
  ];
}

function requirement(statement: string, status: Status, ...scenarios: Scenario[]): Requirement {
  return { statement, description: "", status, scenarios };
}

function sentence(number: number, summary: string, status: Status, more: Partial<Sentence> = {}): Sentence {
  return { number, summary, status, requirements: [], ...more };
}

function paragraph(citation: string, title: string, sentences: Sentence[], more: Partial<Paragraph> = {}): Paragraph {
  const venue = citation.slice(0, 3);
  return {
    citation,
    id: citationTag(citation).slice(1),
    venue,
    rule: citation.slice(0, 9),
    title,
    description: `What this paragraph says about ${title.toLowerCase()}.`,
    status: worstOf(sentences.map(({ status }) => status)),
    amendments: [venue === "BYX" ? "periodic-auctions" : "halt-auction-collars"],
    sentences,
    findings: [],
    ...more,
  };
}

export function sampleModel(): Traceability {
  let count = 0;
  const scenario = (name: string, steps: Step[], more: Partial<Scenario> = {}): Scenario => ({
    id: `example-${++count}`,
    number: count,
    name,
    description: "",
    uri: "features/sample.feature",
    line: count * 10,
    status: "passed",
    counts: true,
    without: [],
    findings: [],
    steps,
    ...more,
  });
  const row = (shares: string, answer: string): Scenario =>
    scenario(`An order for ${shares} shares is ${answer}`, sizeSteps(shares, answer), {
      outline: { name: "An order for <shares> shares is <answer>", line: 8, values: { shares, answer } },
    });
  const mismatch = {
    columns: TRADES[0]!,
    expected: [
      ["Small", "Offer", "200"],
      ["Large", "Offer", "400"],
    ],
    actual: TRADES.slice(1),
  };

  const paragraphs = [
    paragraph(
      "BYX 11.25(b)",
      "The smallest order",
      [
        sentence(1, "An auction order is for 100 shares or more.", "verified", {
          requirements: [
            requirement(
              "An order below 100 shares is rejected",
              "verified",
              row("99", "rejected"),
              row("100", "accepted"),
              row("101", "accepted"),
            ),
          ],
        }),
      ],
      { mutation: { caught: 11, total: 12 } },
    ),
    paragraph("BYX 11.25(d)", "The auction price", [
      sentence(1, "The price is the one at which most shares trade.", "failing", {
        reason: "4 scenarios did not pass.",
        requirements: [
          requirement(
            "The most shares trade",
            "failing",
            scenario(
              "The earlier order trades first",
              auctionSteps({
                status: "failed",
                error: "The auction's trades differ.",
                mismatch,
                table: [mismatch.columns, ...mismatch.expected],
              }),
              { status: "failed", reason: "The auction's trades differ." },
            ),
            scenario(
              "A step that nobody defined",
              auctionSteps({ text: "the auction goes well", table: undefined, status: "undefined" }),
              { status: "undefined", reason: 'No step phrase matches "the auction goes well".' },
            ),
            scenario("An auction that nobody looks at", auctionSteps().slice(0, -1), {
              status: "checksNothing",
              reason: "It checks nothing.",
            }),
            scenario("A step that is not written yet", auctionSteps({ status: "pending" }), {
              status: "pending",
              reason: "A step is pending.",
            }),
          ),
        ],
      }),
      sentence(2, "A tie goes to the smaller imbalance.", "uncovered", { reason: "No Rule is tagged with it." }),
    ]),
    paragraph(
      "BYX 11.25(e)",
      "Priority and execution",
      [
        sentence(1, "Auction orders trade by size, then time.", "verified", {
          official: [
            {
              amendment: "periodic-auctions",
              stale: false,
              spans: [{ text: "Made-up official words on who goes first." }],
            },
          ],
          requirements: [
            requirement(
              "Among auction orders the larger goes first",
              "verified",
              scenario("A later, larger order beats an earlier one", auctionSteps(), {
                findings: ["size-means-open-size"],
              }),
              scenario("With shares enough for all, nobody waits", auctionSteps(), {
                counts: false,
                description: "Here for contrast.",
              }),
            ),
          ],
        }),
        sentence(2, "An auction ignores Match Trade Prevention.", "verified", {
          deletedBy: "periodic-auction-mtp",
          official: [
            {
              amendment: "periodic-auctions",
              stale: false,
              spans: [{ text: "Made-up words that were later struck out." }],
            },
            {
              amendment: "periodic-auction-mtp",
              stale: false,
              spans: [{ text: "Made-up words that were later struck out.", mark: "deleted" }],
            },
          ],
          requirements: [
            requirement(
              "One firm's orders could once trade with each other",
              "verified",
              scenario("Before the amendment they trade", auctionSteps(), { without: ["periodic-auction-mtp"] }),
              scenario("After it they do not", auctionSteps(), { counts: false }),
            ),
          ],
        }),
      ],
      {
        amendments: ["periodic-auctions", "periodic-auction-mtp"],
        findings: ["wrong-priority-citation", "size-means-open-size"],
        mutation: { caught: 30, total: 30 },
      },
    ),
    paragraph("BYX 11.25(f)", "Failed attempts", [
      sentence(1, "An auction that keeps failing is cancelled.", "stale", {
        reason: "Its words in periodic-auctions no longer match the fingerprint.",
        official: [
          {
            amendment: "periodic-auctions",
            stale: true,
            spans: [{ text: "Made-up words with a " }, { text: "new", mark: "added" }, { text: " one." }],
          },
        ],
        requirements: [
          requirement("Two failures are survived", "verified", scenario("The third attempt succeeds", auctionSteps())),
        ],
      }),
    ]),
    paragraph(
      "BYX 11.25(g)",
      "Match Trade Prevention",
      [
        sentence(1, "Modifiers apply to auction orders.", "notRun", {
          addedBy: "periodic-auction-mtp",
          reason: "1 scenario was not run.",
          requirements: [
            requirement(
              "A modifier is honoured",
              "notRun",
              scenario(
                "The newer order is cancelled",
                auctionSteps().map((each) => ({ ...each, status: "skipped", dialogue: [] })),
                { status: "notRun", counts: false, reason: "It has no result." },
              ),
            ),
          ],
        }),
        sentence(2, "The cases below govern.", "uncovered", {
          through: ["BYX 11.25(e)"],
          reason: "A Rule has no scenario that counts.",
          requirements: [requirement("The cases apply in turn", "uncovered")],
        }),
      ],
      { amendments: ["periodic-auction-mtp"] },
    ),
    paragraph("BYX 11.25.04", "Member conduct", [
      sentence(1, "Members must act in good faith.", "exempt", { exempt: "No test can decide intent." }),
    ]),
    paragraph(
      "BZX 11.23(d)(2)(C)",
      "Extensions",
      [
        sentence(1, "A price outside the collars extends the halt.", "verified", {
          requirements: [
            requirement(
              "The halt is extended by five minutes",
              "verified",
              scenario("A price above the upper collar", haltSteps(), { findings: ["quote-only-period-length"] }),
            ),
          ],
        }),
      ],
      { findings: ["quote-only-period-length", "live-system-differs"] },
    ),
  ];

  const cancelled = event(
    "10:00:00.000",
    { type: "cancelled", id: "Offer", qty: 600, text: "Match Trade Prevention" },
    "BYX 11.25(g)",
  );
  const traded = event(
    "10:00:00.100",
    { type: "trade", buy: "Large", sell: "Offer", qty: 500, price: "10.02", kind: "periodic" },
    "BYX 11.25(e)",
  );
  return {
    format: 1,
    about: {
      version: "0.1.0",
      commit: "0123456789abcdef0123456789abcdef01234567",
      uncommitted: false,
      date: "2026-01-02T03:04:05.000Z",
      engine: null,
      partial: null,
      exhibits: ["periodic-auctions.txt", "periodic-auction-mtp.txt"],
    },
    summary: { ...summarize(paragraphs, []), mutation: { caught: 41, total: 42 } },
    amendments: [
      {
        name: "halt-auction-collars",
        title: "Halt Auction Collars",
        venue: "BZX",
        rules: "11.23(d), (e)",
        filing: "83 FR 67768",
        summary: "Puts collars on a Halt Auction.",
        impact: [],
      },
      {
        name: "periodic-auctions",
        title: "Periodic Auctions",
        venue: "BYX",
        rules: "11.25",
        filing: "a draft of SR-CboeBYX-2020-021",
        summary: "Adds short auctions through the day.",
      },
      {
        name: "periodic-auction-mtp",
        title: "Match Trade Prevention in Periodic Auctions",
        venue: "BYX",
        rules: "11.25(e), (g)",
        filing: "probably SR-CboeBYX-2025-008",
        summary: "Applies the modifiers to auction orders.",
        impact: [
          {
            citation: "BYX 11.25(g)",
            name: "After it they do not",
            scenario: "example-11",
            before: [traded],
            after: [cancelled],
          },
        ],
      },
    ],
    rules: [
      { citation: "BYX 11.25", venue: "BYX", title: "Periodic Auctions" },
      { citation: "BZX 11.23", venue: "BZX", title: "Auctions" },
    ],
    paragraphs,
    findings: [
      {
        id: "wrong-priority-citation",
        kind: "defect",
        title: "The priority rule is miscited",
        where: ["BYX 11.25(e)"],
        decision: "Orders are ranked under 11.12.",
        alternative: "The citation is meant as written.",
        scenarios: [],
      },
      {
        id: "size-means-open-size",
        kind: "reading",
        title: "Size means open size",
        where: ["BYX 11.25(e)"],
        decision: "The shares still open count.",
        alternative: "The size on entry counts.",
        scenarios: ["example-8"],
      },
      {
        id: "quote-only-period-length",
        kind: "assumption",
        title: "A Quote-Only Period lasts five minutes",
        where: ["BZX 11.23(d)(1)"],
        decision: "Five minutes for a halt.",
        alternative: "Some other length.",
        basis: "Cboe's auction feed specification.",
        scenarios: ["example-14"],
      },
      {
        id: "live-system-differs",
        kind: "difference",
        title: "The live system differs",
        where: ["BZX 11.23(d)(2)(C)"],
        decision: "The filing is followed.",
        alternative: "Follow the live system.",
        basis: "Made up for this sample.",
        scenarios: [],
      },
    ],
    glossary: [
      { term: "Collar Price Range", meaning: "The prices at which an auction may trade.", citation: "BYX 11.25(d)" },
      { term: "NBBO", meaning: "The national best bid and offer." },
    ],
    problems: [],
  };
}
