import type { ExchangeEvent } from "../../engine/protocol/events";
import type { AmendmentEntry, Change, Traceability } from "../../trace/model";
import { changesUnder } from "../changes";
import { describeEvent } from "../narrate";
import { counted } from "../wording";
import { anchors, namedExampleLinks, type References } from "./references";
import { fitsOnAPage, joined, statusText, type Text } from "./text";

/** A new rule changes every one of its scenarios, and all of them side by side would fill a hundred pages. */
const MOST_CHANGES_IN_FULL = 40;
const MOST_EVENTS = 6;

export interface AmendmentPage {
  anchor: string;
  title: string;
  summary: string;
  particulars: [string, Text][];
  impact: string;
  effects: Effect[];
}

/** The changes for which one paragraph is responsible. */
interface Effect {
  paragraph: Text;
  changes: { name: Text; before: Text[][]; after: Text[][]; keep: boolean }[];
  others: Text;
}

export function amendmentsPart(model: Traceability, references: References): AmendmentPage[] {
  return model.amendments.map((amendment, index) => ({
    anchor: anchors.amendment(index),
    title: amendment.title,
    summary: amendment.summary,
    particulars: particulars(amendment, model, references),
    impact: describeImpact(amendment.impact),
    effects: effects(amendment.impact ?? [], model, references),
  }));
}

function particulars(amendment: AmendmentEntry, model: Traceability, references: References): [string, Text][] {
  const { name, venue, rules, filing } = amendment;
  const printed = model.paragraphs.filter(({ amendments }) => amendments.includes(name));
  const statuses = [...new Set(printed.map(({ status }) => status))];
  const deleted = model.paragraphs.flatMap(({ citation, sentences }) =>
    sentences
      .filter(({ deletedBy }) => deletedBy === name)
      .map(({ number }) => [references.paragraph(citation), `, sentence\u00a0${number}`]),
  );
  const byStatus = statuses.map((status) => [
    statusText(status),
    ": ",
    references.paragraphs(printed.filter((each) => each.status === status).map(({ citation }) => citation)),
  ]);
  const rows: [string, Text][] = [
    ["Filing", filing],
    ["Rules", `${venue} ${rules}`],
    ["Short name", name],
  ];
  if (printed.length > 0) rows.push(["Paragraphs", joined(byStatus, "\n")]);
  if (deleted.length > 0) rows.push(["Deletes", joined(deleted, "; ")]);
  return rows;
}

function describeImpact(changes: Change[] | undefined): string {
  if (!changes) return "The effect of this amendment was not measured for this report.";
  const method = "The scenarios were run on the built-in engine with and without this amendment.";
  if (changes.length === 0) return `${method} None came out differently.`;
  const abridged = " One under each paragraph is set out, and the others are listed by number.";
  return (
    `${method} ${counted(changes.length, "scenario")} came out differently. Only the events that differ are shown.` +
    (changes.length > MOST_CHANGES_IN_FULL ? abridged : "")
  );
}

function effects(changes: Change[], model: Traceability, references: References): Effect[] {
  return [...new Set(changes.map(({ citation }) => citation))].map((citation) => {
    const own = changesUnder(citation, changes);
    const inFull = changes.length > MOST_CHANGES_IN_FULL ? own.slice(0, 1) : own;
    const rest = own.slice(inFull.length);
    const others = references.exampleNumbers(rest.map(({ scenario }) => scenario));
    const elsewhere = rest.length - others.length;
    const listed = [
      ...(others.length > 0 ? [namedExampleLinks(others)] : []),
      ...(elsewhere > 0 ? [`${counted(elsewhere, "scenario")} outside this report`] : []),
    ];
    const title = model.paragraphs.find((paragraph) => paragraph.citation === citation)?.title;
    return {
      paragraph: [references.paragraph(citation), title ? `\u2002${title}` : ""],
      changes: inFull.map((change) => changeEntry(change, references)),
      others: rest.length === 0 ? [] : ["Also changed: ", joined(listed, ", and "), "."],
    };
  });
}

function changeEntry({ name, scenario, before, after }: Change, references: References): Effect["changes"][number] {
  const numbers = references.exampleNumbers([scenario]);
  const entry = {
    name: numbers.length > 0 ? [namedExampleLinks(numbers), ". ", name] : name,
    before: timeline(before),
    after: timeline(after),
  };
  return { ...entry, keep: fitsOnAPage(entry.before) && fitsOnAPage(entry.after) && fitsOnAPage(name) };
}

/** Rows of a time, where it has moved, and what happened. */
function timeline(events: ExchangeEvent[]): Text[][] {
  if (events.length === 0) return [["", { text: "None of this happens.", style: "emph" }]];
  const shown = events.length > MOST_EVENTS ? events.slice(0, MOST_EVENTS - 1) : events;
  const rows = shown.map((event, index): Text[] => [
    event.at === shown[index - 1]?.at ? "" : event.at.replace(/\.000$/, ""),
    describeEvent(event),
  ]);
  const more = events.length - shown.length;
  return more === 0 ? rows : [...rows, ["", { text: `And ${counted(more, "more event")}.`, style: "emph" }]];
}
