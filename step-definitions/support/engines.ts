import type { ExternalEngine } from "../../src/conformance/external-engine";
import { Exchange } from "../../src/engine/exchange";
import type { Command } from "../../src/engine/protocol/commands";
import type { ExchangeEvent } from "../../src/engine/protocol/events";
import type { Answer, WorldParameters } from "../../src/trace/run-record";
import { BadStep, Failure, Unsupported } from "./failure";

/** One process serves the whole run; each scenario's `setup` starts it afresh. */
let external: ExternalEngine | undefined;

export async function stopExternalEngine(): Promise<void> {
  await external?.stop();
  external = undefined;
}

/** The built-in engine, which gives the evidence, and beside it somebody else's if that is the one to be judged. */
export class Engines {
  private events: ExchangeEvent[] = [];
  private readonly symbols = new Set<string | undefined>();
  private readonly exchange = new Exchange((event) => this.events.push(event));

  constructor(private readonly parameters: WorldParameters) {}

  async ask(command: Command): Promise<Answer> {
    const events: ExchangeEvent[] = (this.events = []);
    try {
      this.exchange.send(command.type === "setup" && this.parameters.record ? { ...command, explain: true } : command);
    } catch (error) {
      throw error instanceof Error && error.name === "CommandError" ? new BadStep(error.message) : error;
    }
    const { engine } = this.parameters;
    return engine ? { command, events, judgedEvents: await this.askExternal(engine, command) } : { command, events };
  }

  private async askExternal(commandLine: string, command: Command): Promise<ExchangeEvent[]> {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and seldom needed
    const conformance: typeof import("../../src/conformance/external-engine") = require("../../src/conformance/external-engine");
    external ??= new conformance.ExternalEngine(commandLine, this.parameters.engineTimeoutSeconds);
    const answer = await external.send(command).catch((error: Error) => {
      throw new Failure(error.message);
    });
    if (answer === "unsupported") throw new Unsupported(command.type);
    this.checkIsAnAnswer(command, answer);
    return answer;
  }

  /** Otherwise an engine that says nothing, or speaks of another security, would pass each check that nothing happens. */
  private checkIsAnAnswer(command: Command, events: ExchangeEvent[]): void {
    const fail = (fault: string): never => {
      throw new Failure(`The engine ${fault}\nThe command was: ${JSON.stringify(command)}`);
    };
    if (command.type === "setup") this.symbols.add(command.symbol);
    const stray = events.find(({ symbol }) => !this.symbols.has(symbol));
    if (stray) fail(`gave an event for the symbol ${JSON.stringify(stray.symbol)}, which this scenario has not set up`);
    if (command.type !== "order") return;
    if (!events.some((event) => (event.type === "accepted" || event.type === "rejected") && event.id === command.id))
      fail(`neither accepted nor rejected the order ${command.id}`);
  }
}
