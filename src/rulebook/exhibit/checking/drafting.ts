import { formatCitation } from "../../citation";
import { type Address, type Exhibit, type Warning, positionOf } from "../exhibit";
import { type Presence, PrintedRules } from "./printed-rules";
import { type Reference, candidatesFor, referencesIn } from "./references";

export interface Drafting {
  warnings: Warning[];
  /** What the exhibit cites and does not print, so that it cannot be checked. */
  notShown: { citation: string; citedIn: string[] }[];
}

export function checkDrafting(exhibit: Exhibit): Drafting {
  const rules = new PrintedRules(exhibit);
  const definitions = definitionsIn(exhibit);
  const warnings: Warning[] = [];
  const notShown = new Map<string, Set<string>>();
  for (const paragraph of exhibit.paragraphs) {
    for (const sentence of paragraph.sentences) {
      const warn = (kind: Warning["kind"], words: string): void => {
        const message = `${paragraph.citation} ${words}`;
        if (warnings.at(-1)?.message !== message) warnings.push({ kind, message, ...positionOf(sentence) });
      };
      for (const reference of referencesIn(sentence, paragraph.address.venue)) {
        const { address, presence } = resolve(reference, paragraph.address, rules);
        const target = formatCitation(address);
        const cited = reference.rule ? target : `"${reference.words}"`;
        if (presence === "absent") warn("citation", `cites ${cited}, which does not exist`);
        else if (presence === "deleted") warn("citation", `cites ${target}, which this filing deletes`);
        else if (presence !== "printed")
          notShown.set(target, (notShown.get(target) ?? new Set<string>()).add(paragraph.citation));
        else if (reference.defines && rules.isWhole(address)) {
          const places = placesDefining(reference.defines, definitions);
          if (places.some((place) => place === target || /^[(.]/.test(place.replace(target, "")))) continue;
          const others = places.filter((place) => place !== paragraph.citation);
          const instead = others.length > 0 ? `; ${others.join(" and ")} ${others.length > 1 ? "do" : "does"}` : "";
          const term = reference.defines.replace(/^(?:The|An?|All|Any|Each) /, "");
          warn("definition", `says that "${term}" is defined in ${target}, which does not define it${instead}`);
        }
      }
    }
  }
  const inOrder = [...notShown].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  return { warnings, notShown: inOrder.map(([citation, places]) => ({ citation, citedIn: [...places] })) };
}

/** A relative citation goes to a list of its own kind of label: the one in which it exists, or else the nearest. */
function resolve(reference: Reference, from: Address, rules: PrintedRules): { address: Address; presence: Presence } {
  const [first = ""] = reference.labels;
  const found = candidatesFor(reference, from).map((address) => {
    const parent = { ...address, labels: address.labels.slice(0, -reference.labels.length) };
    const fits = ["within", "beyond"].includes(rules.placeInList(parent, first));
    return { address, presence: rules.presence(address), fits };
  });
  return (
    found.find(({ presence }) => presence === "printed" || presence === "deleted") ??
    found.find(({ presence, fits }) => fits && presence !== "absent") ??
    found.find(({ fits }) => fits) ??
    found.at(-1) ?? { address: from, presence: "unknown" }
  );
}

/** By term: the paragraphs that put it in quotation marks, have it as their heading, or say what it means. */
function definitionsIn({ paragraphs }: Exhibit): Map<string, string[]> {
  const definitions = new Map<string, string[]>();
  for (const { citation, heading = "", sentences } of paragraphs) {
    const terms = sentences.flatMap(({ text }) => [
      ...[...text.matchAll(/(?<=^|[\s([])["“‘']([^"“”]{1,80}?)["”’'](?!\w)/g)].map(([, term]) => term),
      /^(?:The term |The |An? )?((?:[A-Z][\w-]* ){1,8})(?:means|shall mean|is an?|is the|are) /.exec(text)?.[1],
    ]);
    for (const term of new Set([heading.replace(/\(.*/, ""), ...terms].map(keyOf))) {
      if (term) definitions.set(term, (definitions.get(term) ?? []).concat(citation));
    }
  }
  return definitions;
}

/** The capitalised words before "as defined in" may start with some that are no part of the term. */
function placesDefining(phrase: string, definitions: Map<string, string[]>): string[] {
  const words = phrase.split(" ");
  const forms = [...words.map((_, from) => words.slice(from).join(" ")), `${phrase} Order`];
  return forms.map((form) => definitions.get(keyOf(form))).find(Boolean) ?? [];
}

function keyOf(term = ""): string {
  return term
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "")
    .replace(/s$/, "");
}
