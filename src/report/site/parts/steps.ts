import type { Step } from "../../../trace/model";
import type { Mismatch } from "../../../trace/run-record";
import { type Content, h, type Markup } from "../html";
import { sideBySide } from "./page";
import { table } from "./table";

const FAULTS: Partial<Record<Step["status"], string>> = {
  failed: "This step failed.",
  undefined: "This step is not one of the known phrases.",
  ambiguous: "This step fits more than one of the known phrases.",
  pending: "This step is unfinished.",
};

/** The steps as they were run, with the one at fault marked. */
export function stepList(steps: readonly Step[]): Markup {
  return h(
    "ol.steps",
    steps.map((step, index) => {
      const fault = FAULTS[step.status];
      const unreached = step.status === "skipped" && steps.some(({ status }) => FAULTS[status]);
      const look = fault ? "li.fault" : step.background ? "li.setting" : "li";
      return h(
        look,
        keywordOf(steps, index),
        " ",
        step.text,
        unreached && h("span.source", " (not reached)"),
        stepTable(step.table),
        fault && faultNote(step, fault),
      );
    }),
  );
}

/** An outline's steps as they were written, with the blanks that its table fills in. */
export function templateList(steps: readonly Step[], columns: readonly string[]): Markup {
  const fill = (text: string): Content => withBlanks(text, columns);
  return h(
    "ol.steps",
    steps.map((step, index) => {
      const { text, table: rows } = step.written ?? step;
      const cells = rows?.map((row) => row.map(fill));
      return h(step.background ? "li.setting" : "li", keywordOf(steps, index), " ", fill(text), stepTable(cells));
    }),
  );
}

export function withBlanks(text: string, columns: readonly string[]): Content {
  const parts = text.split(/(<[^<>]+>)/);
  if (parts.length === 1) return text;
  return parts.map((part, index) =>
    index % 2 === 1 && columns.includes(part.slice(1, -1)) ? h("var", part.slice(1, -1)) : part,
  );
}

/** The Background and the scenario each start with "Given". Read as one, the second is an "And". */
function keywordOf(steps: readonly Step[], index: number): Markup {
  const keyword = steps[index]?.keyword;
  const before = steps.slice(0, index).findLast((step) => step.keyword !== "And" && step.keyword !== "But");
  return h("b", keyword === before?.keyword ? "And" : keyword);
}

function stepTable(rows: readonly (readonly Content[])[] | undefined): Content {
  return rows?.[0] && table(rows[0], rows.slice(1));
}

function faultNote({ error, mismatch }: Step, fault: string): Content {
  // With a mismatch, the rest of the message is the same two tables drawn in text.
  const message = mismatch ? error?.split("\n")[0] : error;
  return h(
    "div.note.bad",
    h("p.error", h("strong", fault), message && ` ${message}`),
    mismatch && comparison(mismatch),
  );
}

function comparison({ columns, expected, actual }: Mismatch): Markup {
  const side = (rows: string[][], others: string[][]): Content => {
    if (rows.length === 0) return h("p", "Nothing.");
    const marked = rows.map((row, line) =>
      row.map((cell, column) =>
        cell === "" || others.length === 0 || cell === others[line]?.[column] ? cell : h("mark", cell),
      ),
    );
    return table(columns, marked);
  };
  return sideBySide(["Expected", side(expected, actual)], ["Actual", side(actual, expected)]);
}
