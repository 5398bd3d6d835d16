import type { Command } from "../engine/protocol/commands";
import { type EngineAnswer, EngineSession } from "./engine-session";

const DEFAULT_TIMEOUT_SECONDS = 10;
/** Node's timers overflow beyond 24 days. */
const MAX_TIMEOUT_SECONDS = 2_000_000;
/** A program that has never answered is not waited for in each of several hundred scenarios. */
const MAX_SILENT_STARTS = 3;

/** Somebody else's engine: a program that speaks the replay format on its standard input and output. */
export class ExternalEngine {
  private session?: EngineSession;
  private hasAnswered = false;
  private silentStarts = 0;
  private givenUp?: Error;
  private previous: Promise<unknown> = Promise.resolve();

  /** No shell reads the command line. It is split at spaces, but for those inside quotes. */
  constructor(
    private readonly commandLine: string,
    private readonly timeoutSeconds: number = DEFAULT_TIMEOUT_SECONDS,
  ) {}

  /** Rejects if the program crashes, hangs, floods or prints rubbish; the next call then starts it afresh. */
  send(command: Command): Promise<EngineAnswer> {
    const answer = this.previous.then(() => this.ask(command));
    this.previous = answer.catch(() => {});
    return answer;
  }

  async stop(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.stop();
  }

  private async ask(command: Command): Promise<EngineAnswer> {
    if (this.givenUp) throw this.givenUp;
    const session = (this.session ??= await this.start());
    try {
      const answer = await session.ask(command, Math.min(this.timeoutSeconds, MAX_TIMEOUT_SECONDS));
      this.hasAnswered = true;
      return answer;
    } catch (error) {
      this.session = undefined;
      const silent = session.timedOut && ++this.silentStarts === MAX_SILENT_STARTS;
      if (!this.hasAnswered && (silent || !session.started)) {
        this.givenUp = new Error(`${(error as Error).message}\nIt has never answered, so it was not started again.`);
      }
      throw error;
    }
  }

  private async start(): Promise<EngineSession> {
    const { parseArgsStringToArgv } = await import("string-argv");
    const [program, ...args] = parseArgsStringToArgv(this.commandLine);
    if (!program) throw new Error("The engine could not be started: its command line is empty");
    return new EngineSession(program, args);
  }
}
