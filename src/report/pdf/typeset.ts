/** Runs Typst over the templates in assets/pdf, in a process of its own, so that other work goes on meanwhile. */
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { closeSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer, text } from "node:stream/consumers";
import { InputError } from "../../io/input-error";
import { packageRoot } from "../../io/package-root";
import { isPrintable, printable } from "./printable";

/** Typst fills over half a gigabyte in small pieces, so glibc is asked for it in large ones. Other systems ignore this. */
const MEMORY_TUNING = "glibc.malloc.top_pad=67108864:glibc.malloc.hugetlb=1";

/** The content reaches the templates as JSON, so none of its text is ever read as markup. */
export async function typeset(content: object, date: Date, signal?: AbortSignal): Promise<Uint8Array> {
  let spelledOut = false;
  const anchors: unknown[] = [];
  const report = JSON.stringify(content, (key, value: unknown) => {
    if (key === "anchor") anchors.push(value);
    if (typeof value !== "string" || key === "anchor" || key === "to") return value;
    spelledOut ||= !isPrintable(value);
    return printable(value);
  });
  const inputs = { report, anchors: anchors.join(" "), "spelled-out": String(spelledOut) };
  const typst = start(JSON.stringify({ inputs, creationTimestamp: Math.floor(date.getTime() / 1000) }), signal);
  const [pdf, faults] = await Promise.all([buffer(typst.stdout!), text(typst.stderr!), once(typst, "close")]);
  if (typst.exitCode === 0) return pdf;
  const cause = typst.signalCode ? `Typst was stopped by ${typst.signalCode}. Is memory short?` : faults.trim();
  throw new InputError(`The PDF could not be typeset, so no report was changed. ${cause}`);
}

/** Its input is a file, because a pipe would stall while this process draws the other reports. */
function start(input: string, signal?: AbortSignal): ChildProcess {
  const file = join(tmpdir(), `clausebook-${randomUUID()}.json`);
  writeFileSync(file, input, { flag: "wx", mode: 0o600 });
  const descriptor = openSync(file, "r");
  try {
    const compiler = join(packageRoot, "assets", "pdf", "compile.mjs");
    const env = { GLIBC_TUNABLES: MEMORY_TUNING, ...process.env };
    return spawn(process.execPath, [compiler], { stdio: [descriptor, "pipe", "pipe"], env, signal });
  } finally {
    closeSync(descriptor);
    rmSync(file);
  }
}
