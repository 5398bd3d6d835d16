import { OrderBook, Side, type IProcessOrder } from "nodejs-order-book";
import { Exchange, type Command } from "../src";

type PeerCommand = string | { id: string; side: Side; size: number; price: number };

/** Translated beforehand, so that the peer is not charged for it. */
export function forPeer(commands: Command[]): PeerCommand[] {
  return commands.flatMap((command): PeerCommand[] => {
    if (command.type === "cancel") return [command.id];
    if (command.type !== "order") return [];
    return [
      {
        id: command.id,
        side: command.side === "buy" ? Side.BUY : Side.SELL,
        size: command.qty,
        price: Number(command.price),
      },
    ];
  });
}

export function playPeer(commands: PeerCommand[], onResult?: (id: string, result: IProcessOrder) => void): OrderBook {
  const book = new OrderBook();
  for (const command of commands) {
    if (typeof command === "string") book.cancel(command);
    else {
      const result = book.limit(command);
      onResult?.(command.id, result);
    }
  }
  return book;
}

/** Throws unless both engines make the same trades in the same order. */
export function checkSameTrades(commands: Command[]): void {
  const ours: string[] = [];
  const exchange = new Exchange((event) => {
    if (event.type !== "trade") return;
    ours.push(
      `${event.remover} ${event.remover === event.buy ? event.sell : event.buy} ${event.qty} ${Number(event.price)}`,
    );
  });
  for (const command of commands) exchange.send(command);

  const theirs: string[] = [];
  playPeer(forPeer(commands), (id, { done, partial, partialQuantityProcessed }) => {
    for (const maker of done)
      if (maker.id !== id && "price" in maker) theirs.push(`${id} ${maker.id} ${maker.size} ${maker.price}`);
    if (partial && partial.id !== id) theirs.push(`${id} ${partial.id} ${partialQuantityProcessed} ${partial.price}`);
  });
  const differs = Array.from({ length: Math.max(ours.length, theirs.length) }).findIndex(
    (_, index) => ours[index] !== theirs[index],
  );
  if (differs >= 0)
    throw new Error(`Trade ${differs} differs: ours is ${ours[differs]}, the peer's ${theirs[differs]}.`);
}
