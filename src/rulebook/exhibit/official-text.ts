import { basename } from "node:path";
import { InputError } from "../../io/input-error";
import { filesAt } from "../files";
import type { Rulebook } from "../rulebook";
import type { Scope } from "../scope";
import { type Comparison, compare, describeDifference } from "./checking/drift";
import type { Span } from "./exhibit";
import { readExhibit } from "./read-exhibit";

export interface OfficialSentence {
  amendment: string;
  stale: boolean;
  /** Empty when the exhibit ought to print the sentence and does not. */
  spans: Span[];
}

export interface OfficialTexts {
  /** Those that bear on the report. */
  files: string[];
  /** Differences from the catalogue that no stale sentence shows. */
  problems: string[];
  /** One for each exhibit that prints the sentence, oldest first. */
  of(citation: string, sentenceNumber: number): OfficialSentence[];
}

/** Word's lock files, and what Windows leaves in folders. */
const LITTER = /^~\$|^(?:thumbs\.db|desktop\.ini)$/i;

/** Every file under the folder must be an exhibit: one that was passed over could be the one that has changed. */
export async function readOfficialText(folder: string, rulebook: Rulebook, scope?: Scope): Promise<OfficialTexts> {
  const comparisons: Comparison[] = [];
  for (const file of filesAt(folder).filter((path) => !LITTER.test(basename(path)))) {
    comparisons.push(compare(await readExhibit(file), rulebook));
  }
  if (comparisons.length === 0) throw new InputError("there is no exhibit in this folder", { file: folder });
  if (scope?.amendment && !comparisons.some(({ amendment }) => amendment === scope.amendment)) {
    const cause = `no file here is the exhibit of ${scope.amendment}; "clausebook exhibit FILE" says what each one is`;
    throw new InputError(cause, { file: folder });
  }
  const inScope = new Set((scope ?? rulebook).paragraphs.map(({ citation }) => citation));
  const used = comparisons.filter(
    (each) => problemsOf(each).length > 0 || each.paragraphs.some(({ citation }) => inScope.has(citation)),
  );
  if (used.length === 0)
    throw new InputError(`no file here prints ${scope?.partial ?? "a paragraph of the catalogue"}`, { file: folder });
  const filed = rulebook.amendments.map(({ name }) => name);
  const place = ({ amendment }: Comparison): number =>
    filed.includes(amendment) ? filed.indexOf(amendment) : filed.length;
  used.sort((a, b) => place(a) - place(b));

  const texts = new Map<string, OfficialSentence[]>();
  for (const [key, text] of used.flatMap(sentencesOf)) {
    // Of two copies of one exhibit, the one that kept its underlining is shown.
    const known = texts.get(key) ?? [];
    const copy = known.find((other) => other.amendment === text.amendment && !other.stale && !text.stale);
    if (!copy) texts.set(key, [...known, text]);
    else if (text.spans.some(({ mark }) => mark === "added")) copy.spans = text.spans;
  }
  return {
    files: used.map(({ exhibit }) => basename(exhibit.file)),
    problems: used.flatMap(problemsOf),
    of: (citation, sentenceNumber) => texts.get(`${citation} ${sentenceNumber}`) ?? [],
  };
}

/** A sentence with no entry is shown, as stale, with the one before it, so that its paragraph is not verified. */
function sentencesOf({ amendment, paragraphs }: Comparison): [string, OfficialSentence][] {
  return paragraphs.flatMap(({ citation, pairs }) => {
    let number = pairs.find(({ entry }) => entry)?.entry?.number;
    return pairs.map(({ state, entry, printed }): [string, OfficialSentence] => {
      number = entry?.number ?? number;
      const stale = state === "changed" || state === "missing" || state === "added";
      return [`${citation} ${number}`, { amendment, stale, spans: printed?.spans ?? [] }];
    });
  });
}

function problemsOf({ exhibit, onRecord, differences, paragraphs }: Comparison): string[] {
  const counted = new Set(
    paragraphs.filter(({ listing }) => listing && !listing.isContext).map(({ citation }) => citation),
  );
  const unseen = differences.filter(({ kind, citation }) => kind !== "changedSentence" || !counted.has(citation));
  const causes = unseen.filter(({ kind }) => onRecord || kind !== "unrecordedSentence").map(describeDifference);
  if (!onRecord) causes.unshift("this exhibit is not on record; review it with clausebook exhibit");
  return causes.map((cause) => `${basename(exhibit.file)}: ${cause}.`);
}
