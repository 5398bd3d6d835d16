import type { Command } from "./commands";
import { COMMAND_FIELDS, isObject, type Field } from "./fields";

/** What was sent is not a command. Nothing has changed. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

/** The fields of one type of command, or of an object inside it. */
class Form {
  private readonly required: string[];
  /** A program sends its keys in the same order every time, so each is looked up only when that order changes. */
  private readonly lastKeys: string[] = [];
  private readonly lastFields: (Field | undefined)[] = [];

  constructor(
    private readonly owner: string,
    private readonly fields: Record<string, Field>,
  ) {
    this.required = Object.keys(fields).filter((key) => fields[key]!.required);
  }

  check(object: Record<string, unknown>, checkedAlready?: string): void {
    let position = 0;
    let missing = this.required.length;
    for (const key in object) {
      const value = object[key];
      if (key === checkedAlready || value === undefined) continue;
      if (position === this.lastKeys.length || this.lastKeys[position] !== key) this.lookUp(key, position);
      const field = this.lastFields[position++]!;
      if (!field.accepts(value)) throw new CommandError(`"${key}" must be ${field.allowed}, not ${shown(value)}`);
      if (field.required) missing--;
      if (field.fields) new Form(key, field.fields).check(value as Record<string, unknown>);
    }
    if (missing > 0) this.findMissing(object);
  }

  private lookUp(key: string, position: number): void {
    const { owner, fields } = this;
    if (!Object.hasOwn(fields, key))
      throw new CommandError(`${owner} has no field ${shown(key)}; allowed: ${Object.keys(fields).join(", ")}`);
    this.lastKeys[position] = key;
    this.lastFields[position] = fields[key];
  }

  private findMissing(object: Record<string, unknown>): never {
    const given = Object.keys(object);
    const key = this.required.find((each) => !given.includes(each) || object[each] === undefined)!;
    throw new CommandError(`${this.owner} needs "${key}": ${this.fields[key]!.allowed}`);
  }
}

const FORMS = new Map(Object.entries(COMMAND_FIELDS).map(([type, fields]) => [type, new Form(type, fields)]));
const [ORDER, CANCEL] = [FORMS.get("order"), FORMS.get("cancel")];

export function checkCommand(value: unknown): asserts value is Command {
  if (!isObject(value)) throw new CommandError(`a command is an object, not ${shown(value)}`);
  const { type } = value;
  const form = type === "order" ? ORDER : type === "cancel" ? CANCEL : FORMS.get(type as string);
  if (form) return form.check(value, "type");
  const fault = type === undefined ? 'the command has no "type"' : `unknown type ${shown(type)}`;
  throw new CommandError(`${fault}; allowed: ${[...FORMS.keys()].join(", ")}`);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.slice(0, 5).map((item) => (Array.isArray(item) ? "…" : shown(item)))}]`;
  if (isObject(value)) return "an object";
  return typeof value === "string"
    ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
    : String(value);
}
