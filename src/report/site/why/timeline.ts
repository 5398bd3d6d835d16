import { clockTime, counted } from "../../wording";
import { type Content, h, type Markup } from "../html";
import { type Site, withoutVenue } from "../links";
import type { Line } from "./lines";

const LOOKS: Record<Line["role"], string> = { cause: "li.in", effect: "li", applied: "li.ap" };

/** A time is printed only when it changes. */
export function timeline(site: Site, lines: readonly Line[], look = ""): Markup {
  let shown = "";
  const items = lines.map(({ at, text, rule, role, repeats }): Content => {
    const time = at === undefined ? shown : clockTime(at);
    const moved = time !== shown;
    shown = time;
    return h(
      LOOKS[role],
      moved && [h("time", time), " "],
      text,
      repeats && ` It is sent ${counted(repeats.count, "more time")}, up to ${clockTime(repeats.until)}.`,
      rule && [" ", site.paragraphs.has(rule) ? site.citation(rule, withoutVenue(rule)) : `(${withoutVenue(rule)})`],
    );
  });
  return h(look ? `ol.timeline.${look}` : "ol.timeline", items);
}
