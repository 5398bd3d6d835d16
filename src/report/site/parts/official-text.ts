import type { OfficialText, Sentence } from "../../../trace/model";
import { type Content, h } from "../html";
import type { Site } from "../links";

function marked({ spans }: OfficialText): Content {
  return spans.map(({ text, mark }) => (mark ? h(mark === "deleted" ? "del" : "ins", text) : text));
}

function wordingOf({ spans }: OfficialText): string {
  return JSON.stringify(spans.map(({ text, mark }) => [text.trim(), mark === "deleted"]));
}

/** The sentence as the latest of the given filings prints it. */
export function latestText({ official }: Sentence): Content {
  const latest = official?.at(-1);
  return latest && marked(latest);
}

/** Every printing, oldest first. One that the next repeats word for word is not printed twice. */
export function printings(site: Site, { official = [] }: Sentence): Content {
  return official.map((text, index) => {
    const next = official[index + 1];
    if (next && !text.stale && wordingOf(next) === wordingOf(text)) return undefined;
    const changed = text.stale && h("strong", ". These are not the words that the scenarios were written for.");
    return h(
      "blockquote",
      h("p", marked(text)),
      h("p.source", "As filed in ", site.amendment(text.amendment), changed),
    );
  });
}
