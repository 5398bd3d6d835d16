import { writeSync } from "node:fs";
import type { Writable } from "node:stream";

const FULL = 65_536;
const OVERFULL = 4 * FULL;
const PAUSE_MILLISECONDS = 1;

/** Gathers small writes into large ones, and makes the writer wait for a slow reader, so that memory stays flat. */
export class Output {
  private text = "";

  constructor(private readonly stream: Writable & { fd?: number; isTTY?: boolean }) {}

  line(text: string): void {
    this.text += `${text}\n`;
    if (this.text.length >= OVERFULL) this.spill();
  }

  get full(): boolean {
    return this.text.length >= FULL;
  }

  /** Resolves once the stream has taken everything. Its errors are for the stream's own listeners. */
  async flush(): Promise<void> {
    const { text } = this;
    this.text = "";
    if (text !== "") await new Promise((resolve) => this.stream.write(text, resolve));
  }

  /** One command can bring about hours of events, and the engine cannot await between them. So this blocks. */
  private spill(): void {
    const { stream } = this;
    let bytes = Buffer.from(this.text);
    this.text = "";
    if (stream.fd === undefined || stream.isTTY || stream.writableLength > 0) return void stream.write(bytes);
    while (bytes.length > 0) {
      try {
        bytes = bytes.subarray(writeSync(stream.fd, bytes));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return void stream.emit("error", error);
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
      }
    }
  }
}
