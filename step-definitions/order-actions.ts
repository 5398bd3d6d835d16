import type { DataTable } from "@cucumber/cucumber";
import { action } from "./support/define";
import { OPTIONAL_ORDER_COLUMNS, ORDER_COLUMNS, orderFrom } from "./support/orders";
import { readTable } from "./support/tables";
import { price, shares } from "./support/values";

action("this/these order(s) arrive(s):", async (run, table: DataTable) => {
  for (const order of readTable(table, ORDER_COLUMNS, OPTIONAL_ORDER_COLUMNS, orderFrom)) await run.send(order);
});

action("the User cancels {name}", (run, id: string) => run.send({ type: "cancel", id }));

action("the User changes {name} to {shares} share(s)", (run, id: string, size: string) =>
  run.send({ type: "modify", id, qty: shares(size) }),
);

action("the User changes {name} to a limit of {price}", (run, id: string, limit: string) =>
  run.send({ type: "modify", id, price: price(limit) }),
);

action(
  "the User changes {name} to {shares} share(s) and a limit of {price}",
  (run, id: string, size: string, limit: string) =>
    run.send({ type: "modify", id, qty: shares(size), price: price(limit) }),
);
