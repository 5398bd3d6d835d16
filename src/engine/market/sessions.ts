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

export interface Lifetime {
  readonly from: Time;
  readonly until: Time;
}

export const LIFETIMES: Record<TimeInForce, Lifetime> = {
  Day: { from: Session.Early, until: Session.AfterHours },
  GTX: { from: Session.Early, until: Session.Closed },
  PRE: { from: Session.PreOpening, until: Session.AfterHours },
  PTX: { from: Session.PreOpening, until: Session.Closed },
  RHO: { from: Session.Regular, until: Session.AfterHours },
  IOC: { from: Session.Early, until: Session.Closed },
  FOK: { from: Session.Early, until: Session.Closed },
};
