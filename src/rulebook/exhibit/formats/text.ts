import { refuseBeyond } from "../limits";
import { type Line, isBlank, plain } from "./line";
import { withoutBlockMarks } from "./markdown";

export function textLines(text: string, file: string): Line[] {
  refuseBeyond("characters", text.length, file);
  const lines: Line[] = [];
  let [blanks, startsPage] = [0, false];
  for (const [index, whole] of withoutBlockMarks(plain(text)).entries()) {
    for (const [page, part] of whole.split("\f").entries()) {
      if (page > 0) startsPage = true;
      if (isBlank(part)) continue;
      lines.push({ text: part, position: { line: index + 1 }, blanks, startsPage });
      [blanks, startsPage] = [0, false];
    }
    if (isBlank(whole)) blanks++;
  }
  return lines;
}
