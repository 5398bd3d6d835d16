export { Exchange } from "./engine/exchange";
export type { Command } from "./engine/protocol/commands";
export type { ExchangeEvent } from "./engine/protocol/events";
