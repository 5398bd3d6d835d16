import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { type Document, Scalar, isSeq, parseDocument } from "yaml";
import { InputError } from "../../../io/input-error";
import { readTextFile } from "../../../io/text-file";
import { writeAtomically } from "../../../io/write-atomically";
import type { Comparison } from "../checking/drift";

const AS_WRITTEN = { lineWidth: 0, flowCollectionPadding: false };

/** Edits to a features folder, kept back until all are ready. Comments and other entries stay as they are. */
export class Drafts {
  private readonly documents = new Map<string, { document: Document; before: string }>();
  private readonly newFiles = new Map<string, string>();

  constructor(readonly folder: string) {
    if (existsSync(folder) && realpathSync(folder).split(sep).includes("node_modules")) {
      const cause = "this is the installed specification, which an update would replace; copy it to ./features first";
      throw new InputError(cause, { file: folder });
    }
  }

  /** `start` is the file's text if it does not exist yet. */
  yaml(file: string, start = "format: 1\n"): Document {
    const known = this.documents.get(file);
    if (known) return known.document;
    const exists = existsSync(file);
    const document = parseDocument(exists ? readTextFile(file) : start);
    if (document.errors[0]) throw new InputError(`this is not valid YAML: ${document.errors[0].message}`, { file });
    this.documents.set(file, { document, before: exists ? document.toString(AS_WRITTEN) : "" });
    return document;
  }

  create(file: string, text: string): void {
    if (!existsSync(file)) this.newFiles.set(file, text);
  }

  /** Gives the files written. */
  save(): string[] {
    const texts = new Map<string, string>();
    for (const [file, { document, before }] of this.documents) {
      if (document.toString(AS_WRITTEN) !== before) texts.set(file, document.toString(AS_WRITTEN));
    }
    for (const [file, text] of [...texts, ...this.newFiles]) writeAtomically(file, text);
    return [...texts.keys(), ...this.newFiles.keys()];
  }
}

/** The entries of a list in a YAML file, as plain values. */
export function itemsOf<Item>(document: Document, path: (string | number)[]): Item[] {
  const list = document.getIn(path);
  return isSeq(list) ? (list.toJS(document) as Item[]) : [];
}

export function append(document: Document, path: (string | number)[], item: unknown): void {
  if (itemsOf(document, path).length === 0) document.setIn(path, document.createNode([item]));
  else document.addIn(path, document.createNode(item));
}

/** Unquoted, a fingerprint such as 1234e56789012345 would be read back as a number. */
export function quoted(fingerprint: string): Scalar {
  return Object.assign(new Scalar(fingerprint), { type: Scalar.QUOTE_DOUBLE });
}

/** Lists the exhibit's amendment last in amendments.yaml, unless it is there. */
export function listAmendment(drafts: Drafts, { exhibit, amendment, nameTaken }: Comparison): void {
  if (nameTaken) {
    const cause = `this is not the exhibit on record as ${amendment}; say which amendment it is with --amendment NAME`;
    throw new InputError(cause, { file: exhibit.file });
  }
  const document = drafts.yaml(join(drafts.folder, "amendments.yaml"));
  if (itemsOf<{ name?: string }>(document, ["amendments"]).some((entry) => entry?.name === amendment)) return;
  append(document, ["amendments"], {
    name: amendment,
    title: amendment.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase()),
    venue: exhibit.venue,
    rules: exhibit.rules.map(({ citation }) => citation.replace(`${exhibit.venue} `, "")).join(", "),
    filing: /SR-\w+-\d{4}-\d+/.exec(exhibit.passedOver.join(" "))?.[0] ?? "Not yet known",
    summary: "Not yet summarised.",
  });
}
