import type { Command } from "./commands";
import { COMMAND_FIELDS, isObject, type Field } from "./fields";

/** What was sent is not a command. Nothing has changed. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

const TYPES = new Map(Object.entries(COMMAND_FIELDS));

export function checkCommand(value: unknown): asserts value is Command {
  if (!isObject(value)) throw new CommandError(`a command is an object, not ${shown(value)}`);
  const fields = TYPES.get(value.type as string);
  if (!fields) {
    const fault = value.type === undefined ? 'the command has no "type"' : `unknown type ${shown(value.type)}`;
    throw new CommandError(`${fault}; allowed: ${[...TYPES.keys()].join(", ")}`);
  }
  checkFields(value, fields, value.type as string, "type");
}

function checkFields(object: Record<string, unknown>, fields: Record<string, Field>, owner: string, skip = ""): void {
  for (const key in object) {
    const value = object[key];
    if (key === skip || value === undefined) continue;
    const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
    if (!field)
      throw new CommandError(`${owner} has no field ${shown(key)}; allowed: ${Object.keys(fields).join(", ")}`);
    if (!field.accepts(value)) throw new CommandError(`"${key}" must be ${field.allowed}, not ${shown(value)}`);
    if (field.fields) checkFields(value as Record<string, unknown>, field.fields, key);
  }
  for (const key in fields) {
    const field = fields[key]!;
    if (field.required && object[key] === undefined)
      throw new CommandError(`${owner} needs "${key}": ${field.allowed}`);
  }
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 5).map((item) => (Array.isArray(item) ? "…" : shown(item)))}]`;
  if (isObject(value)) return "an object";
  return typeof value === "string"
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value);
}
