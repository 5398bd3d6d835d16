/** Invented exhibits, each in the shape of a different exchange's filings. */
import { formatCitation } from "../../src/rulebook/citation";
import { parseExhibit } from "../../src/rulebook/exhibit/read-exhibit";

export const FRONT = `EXHIBIT 5

New text is underlined; deleted text is in [brackets].

Rules of Cboe BYX Exchange, Inc.

`;

export const LANTERN = `${FRONT}* * * * *

Rule 11.40. Lantern Auctions

This Rule governs every Lantern Auction held between 9:30 a.m. and 4:00 p.m. Eastern Time.

(a) Definitions.

(1) The term “Lantern Order” means a non-displayed order of at least 1,000 shares. A Lantern Order is valid where: (i) it has a limit price; (ii) its limit is above $0.50; and (iii) it arrives before 3:55 p.m. The Exchange rejects any other.

(2) The term “Wick” means the range of five (5) cents around the last sale, as described in paragraph (c) below.

(b) No change.

(c) Extending the Auction after a Halt. The auction is extended [once] <u>twice</u> where:

(1) the price lies outside the Wick, as defined in Rule 11.40(a)(2);

(2) no Lantern Order is matched; or

(3) the Exchange finds that a fault in its systems has kept Users from entering orders.

An extension lasts 30 seconds.

(d) Priority. Larger orders trade first. [Orders of one size share the trade equally.] <u>Orders of one size trade in time order.</u> What is left is cancelled.

Interpretations and Policies

.01 Halts. No Lantern Auction starts during a halt under Rule 11.18(b).

* * * * *
`;

export const LANTERN_COUNTS = {
  "BYX 11.40": 1,
  "BYX 11.40(a)(1)": 3,
  "BYX 11.40(a)(2)": 1,
  "BYX 11.40(c)": 2,
  "BYX 11.40(c)(1)": 1,
  "BYX 11.40(c)(2)": 1,
  "BYX 11.40(c)(3)": 1,
  "BYX 11.40(d)": 4,
  "BYX 11.40.01": 1,
};

export function read(content, file = "exhibit.txt") {
  return parseExhibit(Buffer.from(content), file);
}

export function readRule(body) {
  return read(`${FRONT}Rule 11.40. Lantern Auctions\n\n${body}`);
}

export function counts({ paragraphs }) {
  const printed = paragraphs.filter(({ sentences }) => sentences.length > 0);
  return Object.fromEntries(printed.map(({ citation, sentences }) => [citation, sentences.length]));
}

export function sentencesOf({ paragraphs }, citation) {
  return paragraphs.find((paragraph) => paragraph.citation === citation).sentences;
}

export function fingerprints({ paragraphs }) {
  return paragraphs.flatMap(({ citation, sentences }) =>
    sentences.map(({ fingerprint }) => `${citation} ${fingerprint}`),
  );
}

export function ranges({ unchanged }) {
  return unchanged.map(({ from, to }) => `${formatCitation(from)} to ${formatCitation(to)}`);
}

export async function refusal(promise) {
  const error = await promise.then(
    () => new Error("nothing was refused"),
    (reason) => reason,
  );
  if (error.name !== "InputError") throw error;
  return error.message;
}
