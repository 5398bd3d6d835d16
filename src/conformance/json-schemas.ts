/** The published JSON Schemas, each drawn from what checks or writes that format. `npm run schemas` saves them. */
import { join } from "node:path";
import { z } from "zod";
import { COMMAND_FIELDS } from "../engine/protocol/fields";
import { packageRoot } from "../io/package-root";
import { writeAtomically } from "../io/write-atomically";
import { traceabilitySchema } from "../trace/schema";
import { answerEndSchema, eventSchema } from "./event-schema";

/** The draft that validators in most languages read. */
const DRAFT = "http://json-schema.org/draft-07/schema#";

function commandSchema(): object {
  const oneOf = Object.entries(COMMAND_FIELDS).map(([type, fields]) => ({
    title: type,
    type: "object",
    properties: {
      type: { const: type },
      ...Object.fromEntries(Object.entries(fields).map(([name, { schema }]) => [name, schema])),
    },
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
