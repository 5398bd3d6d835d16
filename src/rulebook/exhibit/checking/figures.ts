/** Deleted words, citations and list labels hold numbers that no scenario need use. */
const NOT_A_FIGURE = /\[[^[\]]*\]|\bRules? \d+(?:\.\d+)*|\(\w{1,4}\)/g;
const FIGURE = /\d+(?:,\d{3})*(?:\.\d+)?/g;

function valueOf(figure: string): number {
  return Number(figure.replaceAll(",", ""));
}

/** The figures of a printed sentence that its feature files never mention: a sign that they were not revised. */
export function figuresMissingFrom(features: string, sentence: string): string[] {
  const used = new Set(features.match(FIGURE)?.map(valueOf));
  const figures = new Set(sentence.replace(NOT_A_FIGURE, " ").match(FIGURE));
  return [...figures].filter((figure) => !used.has(valueOf(figure)));
}
