import type { TimeInForce } from "../protocol/commands";
import { parseTime, type Time } from "./time";

/** Each session is named by its start, which it includes. Assumed: the exhibits do not print these hours. */
export const Session = {
  Night: 0,
  EntryOnly: parseTime("06:00:00"),
  Early: parseTime("07:00:00"),
  PreOpening: parseTime("08:00:00"),
  Regular: parseTime("09:30:00"),
  AfterHours: parseTime("16:00:00"),
  Closed: parseTime("20:00:00"),
} as const;

export const SESSION_STARTS: readonly Time[] = Object.values(Session);

export function tradesFrom(tif: TimeInForce): Time {
  if (tif === "RHO") return Session.Regular;
  return tif === "PRE" || tif === "PTX" ? Session.PreOpening : Session.Early;
}

export function expiresAt(tif: TimeInForce): Time {
  return tif === "Day" || tif === "PRE" || tif === "RHO" ? Session.AfterHours : Session.Closed;
}
