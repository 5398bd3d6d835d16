import Big from "big.js";
import { excerpt } from "../excerpt";
import { Unreadable } from "./unreadable";

/** A command, and in it `parameters` or `without`. */
const MAX_NESTING = 2;
const TOKEN = /("(?:[^"\\]|\\.)*")\s*(:)?|-?\d[\d.eE+-]*|[{}[\]]/g;
/** More digits than a binary fraction is sure to keep, or an exponent. */
const DELICATE_NUMBER = /[\d.]{16}|\d[eE]/;

/** JSON.parse, but for what that would pass over in silence: a field given twice, a number that it has to round. */
export function parseJsonLine(line: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new Unreadable(`${whyNotJson(line)}: ${excerpt(line)}`);
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new Unreadable(`${line.startsWith("[") ? NO_LIST : NO_OBJECT}: ${excerpt(line)}`);
  }
  const object = value as Record<string, unknown>;
  if (!isPlainlySafe(line, object)) checkTokens(line);
  return object;
}

const NO_OBJECT = 'this is not a command, which is a JSON object such as {"type":"show"}';
const NO_LIST = "this is a JSON list; write one command on each line, with no brackets or commas between";

function whyNotJson(line: string): string {
  if (line.startsWith("[")) return NO_LIST;
  if (!line.startsWith("{")) return NO_OBJECT;
  if (/[“”]/.test(line)) return 'this is not valid JSON, which takes straight quotes (") and not curly ones';
  if (!line.includes("}")) return "this is not valid JSON: the command must end on the line on which it starts";
  return "this is not valid JSON";
}

/** The quick test that nearly every line passes: it is flat, and has no more commas than its fields need. */
function isPlainlySafe(line: string, object: Record<string, unknown>): boolean {
  let comma = -1;
  for (const name in object) {
    const value = object[name];
    if (typeof value === "object" && value !== null) return false;
    comma = line.indexOf(",", comma + 1);
  }
  return comma < 0 && !DELICATE_NUMBER.test(line);
}

function checkTokens(line: string): void {
  const levels: Set<string>[] = [];
  for (const [token, text, colon] of line.matchAll(TOKEN)) {
    if (token === "{" || token === "[") {
      if (levels.push(new Set()) > MAX_NESTING) {
        throw new Unreadable(`the line is nested deeper than the limit of ${MAX_NESTING} levels`);
      }
    } else if (token === "}" || token === "]") {
      levels.pop();
    } else if (text === undefined) {
      if (!Number.isFinite(Number(token)) || !new Big(token).eq(Number(token))) {
        throw new Unreadable(`the number ${excerpt(token)} cannot be held exactly`);
      }
    } else if (colon) {
      const [names, name] = [levels.at(-1)!, JSON.parse(text) as string];
      if (names.has(name)) throw new Unreadable(`"${excerpt(name)}" is given twice`);
      names.add(name);
    }
  }
}
