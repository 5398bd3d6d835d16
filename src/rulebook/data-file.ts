import { LineCounter, isMap, isNode, isScalar, isSeq, parseDocument } from "yaml";
import { z } from "zod";
import { InputError } from "../io/input-error";
import { readTextFile } from "../io/text-file";
import { formatCitation, parseCitation } from "./citation";

type Path = readonly PropertyKey[];

export interface DataFile<Data> {
  data: Data;
  lineOf(path: Path): number;
  /** Stops with an error at the line of that entry. */
  fail(path: Path, cause: string): never;
}

export const format = z.literal(1, "must be 1, the only format that this version reads");
export const text = z.string().trim().min(1, "must not be empty");
export const name = text.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, "must be lower-case words joined by hyphens");
export const citation = text.transform((typed, context) => {
  const parsed = parseCitation(typed);
  if (parsed?.venue) return formatCitation(parsed);
  context.addIssue(`must be a citation with its venue, such as BYX 11.25(e), not "${typed}"`);
  return z.NEVER;
});

/** A set of named fields. A misspelt one is an error that lists the right ones. */
export function fields<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const allowed = `the fields are ${Object.keys(shape).join(", ")}`;
  return z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? allowed : `must be a set of fields; ${allowed}`),
  });
}

/** A list that may be left empty or left out. */
export function optionalList<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((list) => list ?? [], z.array(item));
}

export function readDataFile<Data>(file: string, schema: z.ZodType<Data>): DataFile<Data> {
  const lineCounter = new LineCounter();
  const document = parseDocument(readTextFile(file), { lineCounter, prettyErrors: false });
  const [broken] = document.errors;
  if (broken) {
    throw new InputError(`this is not valid YAML: ${broken.message}`, {
      file,
      line: lineCounter.linePos(broken.pos[0]).line,
    });
  }
  const lineOf = (path: Path): number => lineCounter.linePos(offsetOf(document.contents, path)).line;
  const fail = (path: Path, cause: string): never => {
    throw new InputError(cause, { file, line: lineOf(path) });
  };

  let contents: unknown;
  try {
    contents = document.toJS();
  } catch (error) {
    fail([], `this is not valid YAML: ${(error as Error).message}`);
  }
  const result = schema.safeParse(contents, { error: plainWords });
  if (result.success) return { data: result.data, lineOf, fail };

  // A misspelt field is also a missing one, and the spelling is the better thing to be told.
  const { issues } = result.error;
  const stray = issues.find((issue) => issue.code === "unrecognized_keys");
  if (stray) return fail([...stray.path, ...stray.keys], `unknown field "${stray.keys[0]}"; ${stray.message}`);
  const { path = [], message = "" } = issues[0] ?? {};
  const field = path.findLast((key) => typeof key === "string");
  const subject = field === undefined ? "the file" : `${typeof path.at(-1) === "number" ? "each of " : ""}"${field}"`;
  return fail(path, `${subject} ${message}`);
}

/** Stops at the second entry of a list that has the same key as an earlier one. */
export function refuseRepeats(source: DataFile<unknown>, list: string, keys: string[]): void {
  const index = keys.findIndex((key, at) => keys.indexOf(key) < at);
  if (index >= 0) source.fail([list, index], `"${keys[index]}" is listed twice`);
}

const KINDS: Record<string, string> = {
  string: "text (put it in quotes)",
  number: "a number",
  int: "a whole number",
  array: "a list",
  record: "a set of fields",
};

function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined || issue.input === null) return "is missing";
  if (issue.code === "invalid_type") return `must be ${KINDS[issue.expected] ?? issue.expected}`;
  if (issue.code === "invalid_value") return `must be one of ${issue.values.join(", ")}`;
  return undefined;
}

/** Where the entry starts or, if it is missing, the nearest entry around it. */
function offsetOf(node: unknown, [key, ...rest]: Path, outer = 0): number {
  if (!isNode(node)) return outer;
  if (isSeq(node) && typeof key === "number") {
    const item = node.items[key];
    return offsetOf(item, rest, (isNode(item) && item.range?.[0]) || outer);
  }
  const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key) : null;
  return pair && isNode(pair.key) ? offsetOf(pair.value, rest, pair.key.range?.[0] ?? outer) : outer;
}
