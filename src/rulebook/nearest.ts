import { closest } from "fastest-levenshtein";

/** The end of an error message, offering the choice that is spelt most like what was typed. */
export function didYouMean(typed: string, choices: string[]): string {
  return choices.length === 0 ? "" : `; the nearest is ${closest(typed.slice(0, 200), choices)}`;
}
