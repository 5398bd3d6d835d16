import { Unreadable } from "./unreadable";

const TIME = /^(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?$/i;
const HINT = "give the column the format hh:mm:ss.000";

/** A time of day as a spreadsheet shows it, in the format's spelling. What is no time is left for the engine to refuse. */
export function readTimeCell(cell: string): string {
  const [, hours, minutes, seconds = "00", fraction, half] = TIME.exec(cell) ?? [];
  if (hours === undefined) {
    if (/^\d\d?:\d\d[.,]\d+$/.test(cell)) throw new Unreadable(`has lost its hour; ${HINT}`);
    if (/^0[.,]\d+$/.test(cell)) throw new Unreadable(`is a spreadsheet's rounded fraction of a day; ${HINT}`);
    if (/^\d+[-/.]\w+[-/.]\d+/.test(cell)) throw new Unreadable(`has a date, but a replay is one day; ${HINT}`);
    return cell;
  }
  const hour = half ? onTwentyFourHourClock(Number(hours), half.toLowerCase() === "p") : Number(hours);
  return `${String(hour).padStart(2, "0")}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}`;
}

function onTwentyFourHourClock(hour: number, afternoon: boolean): number {
  if (afternoon ? hour === 0 : hour > 12) throw new Unreadable(`has an hour that is not ${afternoon ? "PM" : "AM"}`);
  return hour > 12 ? hour : (hour % 12) + (afternoon ? 12 : 0);
}
