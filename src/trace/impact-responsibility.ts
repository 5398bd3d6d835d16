import type { ExchangeEvent } from "../engine/protocol/events";
import type { Difference } from "./impact-outcome";
import type { Sentence } from "./model";

export interface AmendedParagraph {
  citation: string;
  /** The amendments whose exhibits print it. */
  amendments: string[];
  sentences: Pick<Sentence, "number" | "addedBy" | "deletedBy">[];
}

/** Finds the paragraph of an amendment that accounts for a difference. */
export class Responsibility {
  private readonly printed: Map<string, AmendedParagraph>;

  constructor(
    private readonly amendment: string,
    paragraphs: AmendedParagraph[],
  ) {
    const own = paragraphs.filter(({ amendments }) => amendments.includes(amendment));
    this.printed = new Map(own.map((paragraph) => [paragraph.citation, paragraph]));
  }

  /** Those that account for it directly, likeliest first. `answers` are the two runs' whole answers. */
  direct(difference: Difference, answers: Difference): string[] {
    return citations([
      ...this.rewritten(difference),
      ...this.rewritten({ before: answers.before.filter(isApplied), after: answers.after.filter(isApplied) }),
      ...this.inExhibit(difference),
    ]);
  }

  /** The best that can be said when none does: one of the exhibit's that was applied, else any that was cited. */
  indirect(difference: Difference, answers: Difference): string {
    const events = [...this.inExhibit(answers), ...difference.after, ...difference.before];
    return citations(events)[0] ?? [...this.printed.keys()][0] ?? this.amendment;
  }

  private inExhibit({ before, after }: Difference): ExchangeEvent[] {
    return [...after, ...before].filter(({ rule }) => this.printed.has(rule ?? ""));
  }

  /** The events that cite text which the amendment added or deleted. */
  private rewritten({ before, after }: Difference): ExchangeEvent[] {
    return [...after, ...before].filter((event) => {
      const number = event.type === "applied" ? event.sentence : undefined;
      const sentences = this.printed.get(event.rule ?? "")?.sentences ?? [];
      const cited = sentences.filter((sentence) => number === undefined || sentence.number === number);
      const changed = cited.filter(({ addedBy, deletedBy }) => [addedBy, deletedBy].includes(this.amendment));
      return changed.length > 0 && changed.length === cited.length;
    });
  }
}

function isApplied(event: ExchangeEvent): boolean {
  return event.type === "applied";
}

function citations(events: ExchangeEvent[]): string[] {
  return events.flatMap(({ rule }) => rule ?? []);
}
