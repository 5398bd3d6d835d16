import type { ExchangeEvent } from "../engine/protocol/events";
import { excerpt } from "../io/excerpt";
import { answerEndSchema, eventSchema } from "./event-schema";

export type AnswerLine = { event: ExchangeEvent } | { end: "done" | "unsupported" } | { rubbish: string };

/** One line of another engine's output, with its prices and times spelt as ours are. Undefined if it is not judged. */
export function readAnswerLine(line: string): AnswerLine | undefined {
  if (line.trim() === "") return undefined;
  const rubbish = (cause: string): AnswerLine => ({ rubbish: `${cause}: ${excerpt(line.trim(), 200)}` });
  let value: { type?: unknown } | null;
  try {
    value = JSON.parse(line.trim());
  } catch {
    return rubbish("a line that is not JSON");
  }
  if (value?.type === "applied") return undefined;
  const end = answerEndSchema.safeParse(value);
  if (end.success) return { end: end.data.type };
  const event = eventSchema.safeParse(value);
  if (event.success) return { event: event.data as ExchangeEvent };
  const { path, message } = event.error.issues[0]!;
  if (path.length === 0 || path[0] === "type") return rubbish("a line that is no event of the replay format");
  return rubbish(`an event whose "${path.join(".")}" is wrong or missing (${message})`);
}
