import { type Attributes, type Content, h, type Markup } from "../html";

export interface Row {
  cells: readonly Content[];
  attributes?: Attributes;
}

const FIGURE = /^(-?[\d,.]+%?|none|not stated|)$/;
/** The style sheet has a class `rN` that sets column N to the right, for N up to this. */
const MOST_ALIGNED_COLUMNS = 8;

/** Columns of figures are set to the right. A table too wide for the screen scrolls by itself. */
export function table(head: readonly Content[], rows: readonly (Row | readonly Content[])[], look = ""): Markup {
  const body = rows.map((row): Row => ("cells" in row ? row : { cells: row }));
  const aligned = head.slice(0, MOST_ALIGNED_COLUMNS).flatMap((_, column) => {
    const cells = body.map(({ cells }) => cells[column]);
    const figures = cells.every((cell) => typeof cell === "string" && FIGURE.test(cell));
    return figures && cells.some((cell) => /\d/.test(String(cell))) ? [`r${column + 1}`] : [];
  });
  const headings = head.map((cell) => h(cell === "" ? "td" : "th", cell));
  const lines = body.map(({ cells, attributes = {} }) =>
    h(
      "tr",
      attributes,
      cells.map((cell) => h("td", cell)),
    ),
  );
  const selector = ["table", look, ...aligned].filter(Boolean).join(".");
  return h("div.scroll", h(selector, h("thead", h("tr", headings)), h("tbody", lines)));
}
