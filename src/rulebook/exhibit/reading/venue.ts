/** Exchanges by the names that their rulebooks and file numbers use, past and present. The first match wins. */
const VENUES: [RegExp, string][] = [
  [/\bBATS Y[- ]Exchange/i, "BYX"],
  [/\bBATS Exchange|SR-BATS-/i, "BZX"],
  [/\bC2\b/, "C2"],
  [/\bCboe Exchange|Chicago Board Options Exchange|SR-CBOE-/i, "CBOE"],
  [/\bNYSE ?Arca/i, "ARCA"],
  [/\bNYSE ?(?:Amer|MKT)/i, "AMEX"],
  [/\bNYSE ?Nat/i, "NYSEN"],
  [/\bNew York Stock Exchange|SR-NYSE-|\bNYSE Rules/i, "NYSE"],
  [/\bInvestors'? Exchange/i, "IEX"],
];
const CBOE_EQUITIES = /(?:\b|Cboe|Bats)(B ?[YZ] ?X|EDG ?[AX])\b/i;
const ACRONYM = /\b(PHLX|BX|ISE|GEMX|MRX|MEMX|MIAX|IEX|LTSE|BOX|FINRA|MSRB|NASDAQ)\b/i;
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

/** The Cboe exchange that rule text speaks of, if it speaks of only one. */
export function venueMentioned(text: string): string | undefined {
  const names = new Set(
    [...text.matchAll(new RegExp(CBOE_EQUITIES, "g"))].map(([, name]) => name?.replaceAll(" ", "")),
  );
  return names.size === 1 ? [...names][0] : undefined;
}
