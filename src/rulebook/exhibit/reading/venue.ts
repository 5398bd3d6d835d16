/** Exchanges by the names that their rulebooks and file numbers use, past and present. The first match wins. */
const VENUES: [RegExp, string][] = [
  [/\bBATS Y[- ]Exchange/i, "BYX"],
  [/\bBATS Exchange|SR-BATS-/i, "BZX"],
  [/\bC2\b/, "C2"],
  [/\bCboe Exchange|Chicago Board Options Exchange|SR-CBOE-/i, "CBOE"],
  [/\bNYSE ?Arca/i, "ARCA"],
  [/\bNYSE ?(?:Amer|MKT)/i, "AMEX"],
  [/\bNYSE ?Nat/i, "NYSEN"],
  [/\bNYSE ?(?:Chicago|CHX)/i, "CHX"],
  [/\bNYSE ?Tex/i, "NYSETX"],
  [/\bMIAX Pearl|SR-PEARL-/i, "PEARL"],
  [/\bLong-Term Stock Exchange/i, "LTSE"],
  [/\bNew York Stock Exchange|SR-NYSE-|\bNYSE\b/i, "NYSE"],
  [/\bInvestors['’]? Exchange/i, "IEX"],
];
const CBOE_EQUITIES = /(?:\b|Cboe|Bats)(B ?[YZ] ?X|EDG ?[AX])\b/i;
const ACRONYM = /\b(PHLX|BX|ISE|GEMX|MRX|MEMX|MIAX|IEX|LTSE|BOX|FINRA|MSRB|NASDAQ)\b/i;
const OWN_BOOK = /\b(Nasdaq|NYSE|IEX|MEMX|LTSE|BOX|MIAX) (?:Rule \d|Book|Order Book)/;
const FILE_NUMBER = /\bSR-([A-Z]{2,12})-\d{4}/i;
const RULES_OF = /\bRules of (?:the )?(?!Exchange)([A-Z]\w{1,11})\b/i;

/** The exchange that a title or a running head names. */
export function venueNamed(text: string): string | undefined {
  const cboe = CBOE_EQUITIES.exec(text)?.[1]?.replaceAll(" ", "");
  const known = VENUES.find(([pattern]) => pattern.test(text))?.[1];
  const acronyms = [...text.matchAll(new RegExp(ACRONYM, "gi"))].map(([name]) => name.toUpperCase());
  const acronym = acronyms.find((name) => name !== "NASDAQ") ?? acronyms[0];
  return (cboe ?? known ?? acronym ?? FILE_NUMBER.exec(text)?.[1] ?? RULES_OF.exec(text)?.[1])?.toUpperCase();
}

/** The exchange that rule text speaks of, if it speaks of only one. */
export function venueMentioned(text: string): string | undefined {
  const mentioned = (pattern: RegExp): Set<string | undefined> =>
    new Set([...text.matchAll(new RegExp(pattern, "g"))].map(([, name]) => name?.replaceAll(" ", "").toUpperCase()));
  const names = [mentioned(CBOE_EQUITIES), mentioned(OWN_BOOK)].find(({ size }) => size > 0);
  return names?.size === 1 ? [...names][0] : undefined;
}
