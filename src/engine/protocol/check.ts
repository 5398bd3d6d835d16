import { DOLLAR, parsePrice } from "../market/price";
import { TIME_PATTERN } from "../market/time";
import type { Command } from "./commands";
import { missingField, notAnObject, unknownField, unknownType, wrongValue } from "./faults";
import { COMMAND_FIELDS, isObject, MAX_NAME_LENGTH, type Field } from "./fields";

/** The fields of one type of command, or of an object inside it. */
class Form {
  private readonly required: number;
  /** A program sends its keys in the same order every time, so each is looked up only when that order changes. */
  private readonly lastKeys: string[];
  private readonly lastFields: Field[];

  constructor(
    private readonly owner: string,
    private readonly fields: Record<string, Field>,
  ) {
    this.lastKeys = Object.keys(fields);
    this.lastFields = Object.values(fields);
    this.required = this.lastFields.filter(({ required }) => required).length;
  }

  check(object: Record<string, unknown>, checkedAlready?: string): void {
    let position = 0;
    let missing = this.required;
    for (const key in object) {
      const value = object[key];
      if (key === checkedAlready || value === undefined) continue;
      if (this.lastKeys[position] !== key) this.lookUp(key, position);
      const field = this.lastFields[position++]!;
      if (!accepts(field, value)) throw wrongValue(key, field, value);
      if (field.required) missing--;
      if (field.fields) new Form(key, field.fields).check(value as Record<string, unknown>);
    }
    if (missing > 0) throw missingField(this.owner, object, this.fields);
  }

  private lookUp(key: string, position: number): void {
    if (!Object.hasOwn(this.fields, key)) throw unknownField(this.owner, key, this.fields);
    this.lastKeys[position] = key;
    this.lastFields[position] = this.fields[key]!;
  }
}

export function accepts(field: Field, value: unknown): boolean {
  switch (field.kind) {
    case "text":
      return typeof value === "string" && value !== "" && value.length <= MAX_NAME_LENGTH;
    case "choice":
      return field.values!.some((each) => each === value);
    case "integer":
      return Number.isInteger(value) && isWithin(field, value as number);
    case "decimal":
      return value === null ? field.nullable : acceptsDecimal(field, value);
    case "time":
      return typeof value === "string" && TIME_PATTERN.test(value);
    case "boolean":
      return typeof value === "boolean";
    case "list":
      return Array.isArray(value) && value.every((item) => field.values!.includes(item));
    case "object":
      return isObject(value);
  }
}

function acceptsDecimal(field: Field, value: unknown): boolean {
  const scaled = typeof value === "string" || typeof value === "number" ? parsePrice(value) : NaN;
  return isWithin(field, scaled / DOLLAR) && (field.places === 6 || scaled % 10 ** (6 - field.places) === 0);
}

function isWithin({ minimum, maximum }: Field, value: number): boolean {
  return value >= minimum && value <= maximum;
}

const FORMS = new Map(Object.entries(COMMAND_FIELDS).map(([type, fields]) => [type, new Form(type, fields)]));
const [ORDER, CANCEL] = [FORMS.get("order"), FORMS.get("cancel")];

export function checkCommand(value: unknown): asserts value is Command {
  if (!isObject(value)) throw notAnObject(value);
  const { type } = value;
  // Stryker disable next-line all: equivalent; the two busiest types skip the look-up
  const form = type === "order" ? ORDER : type === "cancel" ? CANCEL : FORMS.get(type as string);
  if (!form) throw unknownType(type);
  form.check(value, "type");
}
