import type { Socket } from "node:net";
import { stripVTControlCharacters } from "node:util";
import type { Command } from "../engine/protocol/commands";
import type { ExchangeEvent } from "../engine/protocol/events";
import { printable } from "../io/excerpt";
import { readAnswerLine } from "./answer-line";
import { type ProcessTree, startProcessTree } from "./process-tree";

export type EngineAnswer = ExchangeEvent[] | "unsupported";

/** A whole day of BZX auction messages is about a tenth of either. */
const MAX_ANSWER_LINES = 100_000;
const MAX_ANSWER_MEGABYTES = 16;
const ERROR_TAIL = { characters: 2000, lines: 15 };
/** How long a program may take to leave once its input has closed, and its pipes to empty once it has left. */
const GRACE_MILLISECONDS = 1000;

interface Question {
  events: ExchangeEvent[];
  settle(answer: EngineAnswer | undefined): void;
}

/** One life of somebody else's engine, from its start to its first fault. */
export class EngineSession {
  timedOut = false;
  readonly started: boolean;
  private readonly tree: ProcessTree;
  private readonly closed: Promise<void>;
  private question?: Question;
  private fault?: string;
  private partialLine = "";
  private received = { lines: 0, characters: 0 };
  private errorOutput = "";

  constructor(program: string, args: string[]) {
    this.tree = startProcessTree(program, args);
    const { child } = this.tree;
    this.started = child.pid !== undefined;
    this.closed = new Promise((resolve) => child.on("close", () => resolve()));
    child.on("error", (error: NodeJS.ErrnoException) => this.fail(`could not be started: ${whyNot(error, program)}`));
    // Its children would hold the pipes open.
    child.on("exit", () => this.tree.kill());
    child.on("close", (code, signal) => this.fail(signal ? `was killed by ${signal}` : `exited with code ${code}`));
    child.stdin.on("error", () => {});
    child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errorOutput = (this.errorOutput + text).slice(-ERROR_TAIL.characters);
    });
    // Only a question's timer keeps us alive, so an engine that nobody stops cannot make us hang.
    for (const handle of [child, child.stdin, child.stdout, child.stderr]) (handle as Socket).unref();
  }

  async ask(command: Command, timeoutSeconds: number): Promise<EngineAnswer> {
    const timer = setTimeout(() => {
      this.timedOut = true;
      this.fail(`did not finish its answer within ${timeoutSeconds} s`, HANG_HINT);
    }, timeoutSeconds * 1000);
    const answer = await new Promise<EngineAnswer | undefined>((settle) => {
      if (this.fault) return settle(undefined);
      this.question = { events: [], settle };
      this.received = { lines: 0, characters: 0 };
      this.tree.child.stdin.write(`${JSON.stringify(command)}\n`);
    });
    clearTimeout(timer);
    if (answer && !this.fault) return answer;
    await this.closing();
    throw new Error([this.fault, `The command was: ${JSON.stringify(command)}`, ...this.errorTail()].join("\n"));
  }

  /** Closes its input, which asks it to leave, and ends it if it stays. */
  async stop(): Promise<void> {
    this.tree.child.stdin.end();
    await this.closing();
    this.tree.kill();
    await this.closing();
  }

  private receive(text: string): void {
    if (this.fault) return;
    const lines = text.split("\n");
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines.pop()!;
    this.received.lines += lines.length;
    this.received.characters += text.length;
    if (this.received.lines > MAX_ANSWER_LINES || this.received.characters > MAX_ANSWER_MEGABYTES * 2 ** 20) {
      return this.fail(
        `flooded its output: over ${MAX_ANSWER_LINES} lines or ${MAX_ANSWER_MEGABYTES} MB in one answer`,
      );
    }
    for (const line of lines) if (!this.fault) this.receiveLine(line);
  }

  private receiveLine(text: string): void {
    const line = readAnswerLine(text);
    const { question } = this;
    if (!line) return;
    if ("rubbish" in line)
      return this.fail(`printed ${line.rubbish}`, "Anything but events belongs on standard error.");
    if (!question) return this.fail("went on printing after the end of its answer");
    if ("event" in line) return void question.events.push(line.event);
    this.question = undefined;
    question.settle(line.end === "done" ? question.events : "unsupported");
  }

  private fail(what: string, hint?: string): void {
    this.fault ??= `The engine ${what}${hint ? `\n${hint}` : ""}`;
    this.tree.kill();
    this.question?.settle(undefined);
  }

  private async closing(): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.closed, new Promise((resolve) => (timer = setTimeout(resolve, GRACE_MILLISECONDS)))]);
    clearTimeout(timer);
  }

  private errorTail(): string[] {
    const text = stripVTControlCharacters(this.errorOutput).trimEnd();
    if (text === "") return [];
    const lines = text.split(/\r?\n/).slice(-ERROR_TAIL.lines);
    return ["Its error output ended:", ...lines.map((line) => `  ${printable(line.replaceAll("\t", "  "))}`)];
  }
}

const HANG_HINT = 'Each answer ends with the line {"type":"done"} or {"type":"unsupported"}, and must be flushed.';

function whyNot(error: NodeJS.ErrnoException, program: string): string {
  if (error.code === "ENOENT") return `there is no program "${program}"`;
  if (error.code === "EACCES") return `"${program}" is not executable`;
  return error.message;
}
