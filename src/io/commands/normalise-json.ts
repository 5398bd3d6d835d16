import { type Field, isObject } from "../../engine/protocol/fields";
import { FIELDS_BY_TYPE, PARAMETER_FIELDS, commandTypeNamed, fieldNamed, spellValue } from "./names";
import { Unreadable } from "./unreadable";

type Fields = Record<string, unknown>;

/** Mends letter case and stray spaces. Whatever else is wrong stays, for the engine to refuse. */
export function normaliseJson(given: Fields): Fields {
  if (isClean(given)) return given;
  const command = renamed(given);
  if (typeof command.type === "string") command.type = commandTypeNamed(command.type) ?? command.type;
  return respelt(command, FIELDS_BY_TYPE.get(command.type as string));
}

/** Spares the usual line a copy. */
function isClean(command: Fields): boolean {
  const fields = FIELDS_BY_TYPE.get(command.type as string);
  if (!fields) return false;
  for (const name in command) {
    if (name === "type") continue;
    const field = fields.get(name);
    const value = command[name];
    if (!field || (typeof value === "object" && value !== null)) return false;
    if (typeof value === "string" && !(field.values ? field.values.includes(value) : value === value.trim()))
      return false;
  }
  return true;
}

function renamed(given: Fields): Fields {
  // With no prototype, even a field called "__proto__" is kept, to be refused.
  const object: Fields = Object.create(null);
  for (const typed in given) {
    const name = fieldNamed(typed) ?? typed;
    if (name in object) throw new Unreadable(`"${name}" is given twice`);
    object[name] = given[typed];
  }
  return object;
}

function respelt(object: Fields, fields: Map<string, Field> | undefined): Fields {
  for (const name in object) {
    const field = fields?.get(name);
    if (field) object[name] = normaliseValue(object[name], field);
  }
  return object;
}

export function normaliseValue(value: unknown, field: Field): unknown {
  if (typeof value === "string") return field.values ? spellValue(field, value) : value.trim();
  if (Array.isArray(value) && field.kind === "list") return value.map((item) => normaliseValue(item, field));
  if (isObject(value) && field.kind === "object") return respelt(renamed(value), PARAMETER_FIELDS);
  return value;
}
