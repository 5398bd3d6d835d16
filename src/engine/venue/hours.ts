/** BYX 11.1(a): when orders are taken, and when they may trade. BZX is assumed to keep the same hours. */
import type { Book } from "../book/book";
import type { Reason } from "../market/journal";
import { isImmediate, isMarketOrder, type Order } from "../market/order";
import { expiresAt, Session, tradesFrom } from "../market/sessions";

const rule = "BYX 11.1(a)";

export const EXPIRED: Reason = { text: "Its time in force has ended." };

export function barredByTheHour({ market: { session }, journal }: Book, order: Order): Reason | undefined {
  journal.applied(rule, 1);
  if (session < Session.EntryOnly || session >= Session.Closed) {
    return { text: "Orders are taken only from 06:00 until 20:00.", rule };
  }
  if (session < Session.Early) {
    journal.applied(rule, 3);
    const kind = kindBarredBeforeSeven(order);
    if (kind) return { text: `${kind} is not taken before 07:00.`, rule };
  }
  return hasExpired(order, session) ? EXPIRED : undefined;
}

function kindBarredBeforeSeven(order: Order): string | undefined {
  const { terms, tif } = order;
  if (terms.postOnly) return "A Post Only order";
  if (order.iso) return "An ISO";
  if (isMarketOrder(order) && tif !== "RHO" && terms.stop === undefined)
    return "A market order that is not RHO or a stop";
  if (terms.minQty && tif === "RHO") return "An RHO order with a minimum quantity";
  if (terms.rpi) return "An RPI Order";
  if (isImmediate(order)) return "An IOC or FOK order";
  return undefined;
}

export function hasExpired(order: Order, session: number): boolean {
  return session >= expiresAt(order.tif);
}

export function isInSession({ market: { session }, journal }: Book, order: Order): boolean {
  if (order.enteredAt < Session.Early) journal.applied(rule, 2);
  const inSession = session >= tradesFrom(order.tif);
  if (inSession && session === Session.Early && order.enteredAt < Session.Early) journal.applied(rule, 4);
  if (inSession) journal.applied(rule, 5);
  return inSession;
}
