/** A tag is a claim. The engine's `applied` events are the evidence. */
import type { CatalogueSentence } from "../rulebook/catalogue";
import type { Outcome } from "./outcome";

export interface Evidence {
  /** Every amendment that the scenario leaves out. */
  without: string[];
  applied: Application[];
}

interface Application {
  rule: string;
  sentence?: number;
  /** What was left out when it was applied. */
  without: readonly string[];
}

export function evidenceOf({ steps, checked }: Outcome): Evidence {
  const withoutBySymbol = new Map<string, readonly string[]>();
  const left = new Set<string>();
  const applied: Application[] = [];
  for (const [index, { dialogue }] of steps.entries()) {
    for (const { command, events } of dialogue) {
      if (command.type === "setup") {
        withoutBySymbol.set(command.symbol ?? "", command.without ?? []);
        for (const amendment of command.without ?? []) left.add(amendment);
      }
      for (const event of checked.includes(index) ? events : []) {
        if (event.type !== "applied") continue;
        applied.push({ rule: event.rule, sentence: event.sentence, without: withoutBySymbol.get(event.symbol) ?? [] });
      }
    }
  }
  return { without: [...left], applied };
}

/** Applying a whole paragraph says nothing of a sentence that was not part of it at the time. */
export function counts({ applied }: Evidence, citation: string, sentence: CatalogueSentence): boolean {
  const { number, through, addedBy, deletedBy } = sentence;
  return applied.some(
    (use) =>
      ((use.rule === citation && (use.sentence ?? number) === number) || through?.includes(use.rule)) &&
      (addedBy === undefined || !use.without.includes(addedBy)) &&
      (deletedBy === undefined || use.without.includes(deletedBy)),
  );
}
