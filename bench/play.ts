import { Exchange, type Command } from "../src";
import { orderFlow, type Shape } from "./flows";

/** Runs the flow through an engine as it is made, to know which orders are open. */
export function* liveFlow(shape: Shape): Generator<Command> {
  const open = new Map<string, number>();
  const reduce = (id: string, qty: number): unknown =>
    open.get(id) === qty ? open.delete(id) : open.set(id, open.get(id)! - qty);
  const exchange = new Exchange((event) => {
    if (event.type === "rejected") throw new Error(`The flow has a bad command: ${event.text}`);
    if (event.type === "cancelled") reduce(event.id, event.qty);
    if (event.type === "trade") for (const id of [event.buy, event.sell]) reduce(id, event.qty);
  });
  for (const made of orderFlow(
    shape,
    (id) => open.has(id),
    () => open.size,
  )) {
    // As a program that reads the replay format would hold it.
    const command = JSON.parse(JSON.stringify(made)) as Command;
    if (command.type === "order") open.set(command.id, command.qty);
    exchange.send(command);
    yield command;
  }
}

export function commandsOf(shape: Shape): Command[] {
  return [...liveFlow(shape)];
}

export function play(commands: Command[]): Exchange {
  let traded = 0;
  const exchange = new Exchange((event) => {
    if (event.type === "trade") traded += event.qty;
  });
  for (const command of commands) exchange.send(command);
  if (traded === 0) throw new Error("The flow traded nothing.");
  return exchange;
}
