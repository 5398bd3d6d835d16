import type { Traceability } from "../trace/model";
import { traceabilitySchema } from "../trace/schema";

export function renderJson(model: Traceability): string {
  return `${JSON.stringify(traceabilitySchema.parse(model), null, 1)}\n`;
}
