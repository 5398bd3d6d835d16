import type { Position } from "../exhibit";

/** What every format is reduced to: a line of a text file or a PDF, or a paragraph of a Word document. */
export interface Line {
  /** With the switches below in it. */
  text: string;
  position: Position;
  /** Blank lines above it, or their like in white space. */
  blanks: number;
  startsPage: boolean;
  /** It ends although the next word would have fitted. Left out when only its length can tell. */
  short?: boolean;
}

/** Unicode's noncharacters, which no document's own text holds, switch underlining and striking out on and off. */
export const SWITCH = { underline: "\uFDD0", endUnderline: "\uFDD1", strike: "\uFDD2", endStrike: "\uFDD3" };

export interface Decoration {
  underlined?: boolean;
  struck?: boolean;
}

export function decorate(text: string, { underlined, struck }: Decoration): string {
  if (struck) return SWITCH.strike + plain(text) + SWITCH.endStrike;
  return underlined ? SWITCH.underline + plain(text) + SWITCH.endUnderline : plain(text);
}

export function plain(text: string): string {
  return text.replace(/[\uFDD0-\uFDD3]/g, "");
}

export function isBlank(text: string): boolean {
  return plain(text).trim() === "";
}

/** The second line surely carries on a sentence of the first. */
export function runsOn(first = "", second = ""): boolean {
  const end = plain(first).slice(-10);
  return / (?:the|of|an|to|in)$/.test(end) || (/[a-z,]$/i.test(end) && /^[a-z](?![.)])/.test(plain(second)));
}
