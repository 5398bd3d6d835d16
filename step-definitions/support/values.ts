/** Reads the figures in a scenario, and spells them as events do, so that they can be compared as text. */
import { formatPrice, parsePrice } from "../../src/engine/market/price";
import { formatTime, parseTime, TIME_PATTERN } from "../../src/engine/market/time";
import { BadStep } from "./failure";

export const NONE = "none";

export function price(text: string): string {
  const scaled = parsePrice(text);
  if (Number.isNaN(scaled)) throw new BadStep(`"${text}" is not a price; write one such as 10.05`);
  return formatPrice(scaled);
}

export function priceOrNone(text: string): string {
  return text === NONE || text === "" ? NONE : price(text);
}

export function shares(text: string): number {
  if (!/^(\d+|\d{1,3}(,\d{3})+)$/.test(text))
    throw new BadStep(`"${text}" is not a number of shares; write one such as 200`);
  return Number(text.replaceAll(",", ""));
}

export function time(text: string): string {
  if (!TIME_PATTERN.test(text))
    throw new BadStep(`"${text}" is not a time; write one such as 10:00:00 or 10:00:00.050`);
  return formatTime(parseTime(text));
}

/** The choice that was meant, whatever its letter case. */
export function spelt(choices: string[], text: string): string | undefined {
  return choices.includes(text) ? text : choices.find((choice) => choice.toLowerCase() === text.toLowerCase());
}

export function lookUp<Value>(what: string, choices: Record<string, Value>, text: string): Value {
  const choice = spelt(Object.keys(choices), text);
  if (choice !== undefined) return choices[choice]!;
  throw new BadStep(`unknown ${what} "${text}"; allowed: ${Object.keys(choices).join(", ")}`);
}
