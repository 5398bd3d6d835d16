/** The variable parts of a phrase. Figures stay text here, so that a step can report a bad one with its line. */
import { defineParameterType } from "@cucumber/cucumber";

function define(name: string, regexp: RegExp, transformer: (text: string) => unknown = (text) => text): void {
  defineParameterType({ name, regexp, transformer, useForSnippets: false });
}

/** Words that may be left out, of which only the last matters. */
function defineOptional(name: string, regexp: RegExp, lead: string): void {
  define(name, regexp, (text) => (text ? text.slice(lead.length).replace(/, $/, "") : undefined));
}

define("price", /[-\d][\d.]*|none/);
define("shares", /\d[\d,]*/);
define("time", /\d[\d:.]*/);
define("name", /\S+/);
define("venue", /BYX|BZX/);
define("auction", /auction|Periodic Auction|Halt Auction|IPO Auction|Volatility Closing Auction|Opening|Re-Opening/);
define("lots", /\d[\d,]* shares? of \S+(?:(?:,| and) \d[\d,]* shares? of \S+)*/);
defineOptional("at", /(?:at \d[\d:.]*, )?/, "at ");
defineOptional("under", /(?: under (?:B[YZ]X )?\d[\w.()]*)?/, " under ");
defineOptional("due", /(?:, due at \d[\d:.]*)?/, ", due at ");
