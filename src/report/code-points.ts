/** "[U+4E2D U+6587]": how a report shows characters that its format cannot hold, so that none is lost unseen. */
export function spellCodePoints(characters: string): string {
  const codes = Array.from(characters, (each) => each.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0"));
  return `[${codes.map((code) => `U+${code}`).join(" ")}]`;
}
