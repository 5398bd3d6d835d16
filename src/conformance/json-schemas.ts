/** The published JSON Schemas, each drawn from what checks or writes that format. `npm run schemas` saves them. */
import { join } from "node:path";
import { z } from "zod";
import { TIME_PATTERN } from "../engine/market/time";
import { allowed } from "../engine/protocol/faults";
import { COMMAND_FIELDS, MAX_NAME_LENGTH, type Field } from "../engine/protocol/fields";
import { packageRoot } from "../io/package-root";
import { writeAtomically } from "../io/write-atomically";
import { traceabilitySchema } from "../trace/schema";
import { answerEndSchema, eventSchema } from "./event-schema";

/** The draft that validators in most languages read. */
const DRAFT = "http://json-schema.org/draft-07/schema#";

function fieldSchema(field: Field): object {
  const { minimum, maximum, places, values } = field;
  if (field.nullable) return { anyOf: [fieldSchema({ ...field, nullable: false }), { type: "null" }] };
  switch (field.kind) {
    case "text":
      return { type: "string", minLength: 1, maxLength: MAX_NAME_LENGTH };
    case "time":
      return { type: "string", pattern: TIME_PATTERN.source };
    case "decimal": {
      const pattern = `^${minimum < 0 ? "-?" : ""}\\d{1,12}(\\.\\d{1,${places}}0*)?$`;
      const anyOf = [
        { type: "string", pattern },
        { type: "number", minimum, maximum },
      ];
      return { description: allowed(field), anyOf };
    }
    case "integer":
      return { type: "integer", minimum, maximum };
    case "boolean":
      return { type: "boolean" };
    case "choice":
      return { enum: values };
    case "list":
      return { type: "array", items: { enum: values } };
    case "object":
      return { type: "object", properties: propertiesOf(field.fields!), additionalProperties: false };
  }
}

function propertiesOf(fields: Record<string, Field>): object {
  return Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, fieldSchema(field)]));
}

function commandSchema(): object {
  const oneOf = Object.entries(COMMAND_FIELDS).map(([type, fields]) => ({
    title: type,
    type: "object",
    properties: { type: { const: type }, ...propertiesOf(fields) },
    required: ["type", ...Object.keys(fields).filter((name) => fields[name]!.required)],
    additionalProperties: false,
  }));
  return { $schema: DRAFT, title: "A command of Clausebook's replay format, version 1", oneOf };
}

/** Objects are left open, because later versions may add fields. */
function fromZod(schema: z.ZodType, title: string): object {
  const override = ({ jsonSchema }: { jsonSchema: { format?: string } }): void => {
    // A strict validator refuses a format that it has no plug-in for, and the pattern beside it says the same.
    delete jsonSchema.format;
  };
  return { $schema: DRAFT, title, ...z.toJSONSchema(schema, { target: "draft-7", io: "input", override }) };
}

export function jsonSchemas(): Record<string, object> {
  return {
    "command.schema.json": commandSchema(),
    "event.schema.json": fromZod(
      z.union([eventSchema, answerEndSchema]),
      "An event of Clausebook's replay format, version 1",
    ),
    "traceability.schema.json": fromZod(traceabilitySchema, "Clausebook's traceability.json, format 1"),
  };
}

if (require.main === module) {
  for (const [name, schema] of Object.entries(jsonSchemas())) {
    writeAtomically(join(packageRoot, "schemas", name), `${JSON.stringify(schema, null, 2)}\n`);
  }
}
