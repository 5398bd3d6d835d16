import type { Writable } from "node:stream";

const FULL = 65_536;

/** Gathers small writes into large ones, and makes the writer wait for a slow reader, so that memory stays flat. */
export class Output {
  private text = "";

  constructor(private readonly stream: Writable) {}

  line(text: string): void {
    this.text += `${text}\n`;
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
}
