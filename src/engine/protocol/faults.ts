// Stryker disable all: message wording only. check.ts decides what is a fault.
import { COMMAND_FIELDS, isObject, MAX_NAME_LENGTH, type Field } from "./fields";

/** What was sent is not a command. Nothing has changed. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

export function notAnObject(value: unknown): CommandError {
  return new CommandError(`a command is an object, not ${shown(value)}`);
}

export function unknownType(type: unknown): CommandError {
  const fault = type === undefined ? 'the command has no "type"' : `unknown type ${shown(type)}`;
  return new CommandError(`${fault}; allowed: ${Object.keys(COMMAND_FIELDS).join(", ")}`);
}

export function unknownField(owner: string, key: string, fields: Record<string, Field>): CommandError {
  return new CommandError(`${owner} has no field ${shown(key)}; allowed: ${Object.keys(fields).join(", ")}`);
}

export function wrongValue(key: string, field: Field, value: unknown): CommandError {
  return new CommandError(`"${key}" must be ${allowed(field)}, not ${shown(value)}`);
}

export function missingField(owner: string, object: object, fields: Record<string, Field>): CommandError {
  const given = Object.entries(object).flatMap(([key, value]) => (value === undefined ? [] : key));
  const [key, field] = Object.entries(fields).find(([key, { required }]) => required && !given.includes(key))!;
  return new CommandError(`${owner} needs "${key}": ${allowed(field)}`);
}

export function unknownSymbol(symbol: string | undefined): CommandError {
  const fault = symbol === undefined ? 'a "setup" must come first' : `symbol ${shown(symbol)} has had no "setup"`;
  return new CommandError(fault);
}

/** What a field takes, in words. */
export function allowed({ kind, nullable, minimum, maximum, places, values }: Field): string {
  const words = {
    text: `text of 1 to ${MAX_NAME_LENGTH} characters`,
    time: "a time as HH:MM:SS, with up to nine decimals",
    decimal: `a decimal from ${minimum} to ${maximum} with at most ${places} places`,
    integer: `a whole number from ${minimum} to ${maximum}`,
    boolean: "true or false",
    choice: `one of ${values?.join(", ")}`,
    list: `a list, each one of ${values?.join(", ")}`,
    object: "an object",
  };
  return nullable ? `${words[kind]}, or null` : words[kind];
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 5).map((item) => (Array.isArray(item) ? "…" : shown(item)))}]`;
  if (isObject(value)) return "an object";
  return typeof value === "string"
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value);
}
