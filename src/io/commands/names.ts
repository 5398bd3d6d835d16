import { COMMAND_FIELDS, type Field } from "../../engine/protocol/fields";

/** "Previous Close", "PREVIOUSCLOSE" and "previous_close" are all one name. */
export function fold(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

/** Looks up the format's own spelling of a name, however it was typed. */
export function speller(names: readonly string[]): (typed: string) => string | undefined {
  const spellings = new Map(names.flatMap((name) => [name, fold(name)].map((key) => [key, name] as const)));
  return (typed) => spellings.get(typed) ?? spellings.get(fold(typed));
}

const valueSpellers = new Map<Field, ReturnType<typeof speller>>();

/** A fixed value in the format's spelling. An unknown one is left for the engine to refuse. */
export function spellValue(field: Field, typed: string): string {
  let spell = valueSpellers.get(field);
  if (!spell) valueSpellers.set(field, (spell = speller(field.values ?? [])));
  return spell(typed) ?? typed;
}

export const FIELDS_BY_TYPE = new Map(
  Object.entries(COMMAND_FIELDS).map(([type, fields]) => [type, new Map(Object.entries(fields))]),
);
export const PARAMETER_FIELDS = new Map(Object.entries(COMMAND_FIELDS.setup.parameters!.fields!));
export const FIELD_NAMES = ["type", ...new Set(Object.values(COMMAND_FIELDS).flatMap(Object.keys))];

export const commandTypeNamed = speller([...FIELDS_BY_TYPE.keys()]);
export const fieldNamed = speller([...FIELD_NAMES, ...PARAMETER_FIELDS.keys()]);
