import { type Content, h, type Markup } from "../html";

export interface PageHead {
  id: string;
  /** The small line above the title. */
  kicker?: Content;
  title: Content;
  look?: string;
}

/** The file holds every page, and shows the one that the address points into. */
export function page({ id, kicker, title, look }: PageHead, ...body: Content[]): Markup {
  return h(
    look ? `article.page.${look}` : "article.page",
    { id },
    kicker && h("p.kicker", kicker),
    h("h1", title),
    body,
  );
}

export function sideBySide(...halves: [label: string, content: Content][]): Markup {
  return h(
    "div.pair",
    halves.map(([label, content]) => h("div", h("p.label", label), content)),
  );
}
