import type { Command, SetupCommand } from "../../src/engine/protocol/commands";
import type { EventOf, ExchangeEvent } from "../../src/engine/protocol/events";
import type { Answer, RunRecord, StepRecord, WorldParameters } from "../../src/trace/run-record";
import { cellOf } from "./compare";
import { Engines } from "./engines";
import { BadStep, Failure } from "./failure";

type Settings = Partial<Omit<SetupCommand, "type" | "symbol">>;

export function judged(answer: Answer): ExchangeEvent[] {
  return answer.judgedEvents ?? answer.events;
}

/** One scenario's dialogue with the engine. */
export class Run {
  readonly record: RunRecord;
  readonly answers: Answer[] = [];
  /** The Indicative Price after each answer, kept only for a scenario that tabulates a halt. */
  indicativePrices: Map<Answer, string> | undefined;
  checksTrades = false;
  settings: Settings = { previousClose: "10.00" };
  private symbol = "ABC";
  private now: string | undefined;
  private readonly symbols = new Set<string>();
  private readonly engines: Engines;
  private readonly checked = new Set<ExchangeEvent>();

  constructor(parameters: WorldParameters) {
    this.engines = new Engines(parameters);
    this.record = { engine: parameters.engine, steps: [] };
  }

  get step(): StepRecord {
    return this.record.steps.at(-1)!;
  }

  /** A setting may follow a Background that has already acted, so what was sent is sent again under it. */
  async configure(settings: Settings): Promise<void> {
    if (this.record.steps.some(({ checks }) => checks > 0))
      throw new BadStep("a setting must come before the first check");
    this.settings = { ...this.settings, ...settings };
    for (const [index, answer] of this.answers.entries()) {
      const { command } = answer;
      const again =
        command.type === "setup" ? this.setup(command.symbol!, index === 0 ? this.settings.at : command.at) : command;
      Object.assign(answer, await this.engines.ask(again));
    }
  }

  async turnTo(symbol: string): Promise<void> {
    await this.ensureSetUp();
    this.symbol = symbol;
    await this.send({ type: "clock", at: this.now ?? this.settings.at });
  }

  async send(command: Command): Promise<Answer> {
    await this.ensureSetUp();
    const answer = await this.ask(this.addressed(command));
    this.now = command.at ?? this.now;
    if (this.indicativePrices) {
      const state = stateIn(await this.engines.ask(this.addressed({ type: "show" })));
      this.indicativePrices.set(answer, cellOf("indicativePrice", state.indicativePrice));
    }
    return answer;
  }

  /** Looking applies several definitions at once. Only those of the figure under test are evidence. */
  async state(evidence: RegExp = /^$/): Promise<EventOf<"state">> {
    const answer = await this.send({ type: "show" });
    answer.events = answer.events.filter((event) => event.type !== "applied" || evidence.test(event.rule));
    return stateIn(answer);
  }

  /** The current security's events of one type, from the engine being judged. */
  events<Type extends ExchangeEvent["type"]>(type: Type): EventOf<Type>[] {
    return this.everyEvent(type).filter(({ symbol }) => symbol === this.symbol);
  }

  everyEvent<Type extends ExchangeEvent["type"]>(type: Type): EventOf<Type>[] {
    return this.answers.flatMap((answer) =>
      judged(answer).filter((event): event is EventOf<Type> => event.type === type),
    );
  }

  unchecked<Event extends ExchangeEvent>(events: Event[]): Event[] {
    return events.filter((event) => !this.checked.has(event));
  }

  /** Gives those that no check has covered yet, and counts them as covered. */
  take<Event extends ExchangeEvent>(events: Event[]): Event[] {
    const taken = this.unchecked(events);
    for (const event of taken) this.checked.add(event);
    return taken;
  }

  private addressed(command: Command): Command {
    return this.symbols.size > 1 ? { ...command, symbol: this.symbol } : command;
  }

  private async ensureSetUp(): Promise<void> {
    if (this.symbols.has(this.symbol)) return;
    await this.ask(this.setup(this.symbol, this.now ?? this.settings.at));
    this.symbols.add(this.symbol);
  }

  private setup(symbol: string, at: string | undefined): SetupCommand {
    const { venue } = this.settings;
    if (!venue) throw new BadStep('begin with the time and the venue, as in "Given it is 10:00:00 on BYX"');
    return { type: "setup", ...this.settings, venue, symbol, at };
  }

  private async ask(command: Command): Promise<Answer> {
    const answer = await this.engines.ask(command);
    this.answers.push(answer);
    this.step.dialogue.push(answer);
    return answer;
  }
}

function stateIn(answer: Answer): EventOf<"state"> {
  const state = judged(answer).find((event) => event.type === "state");
  if (!state) throw new Failure('The engine answered "show" with no "state" event.');
  return state;
}
