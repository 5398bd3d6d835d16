import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Readable, Writable } from "node:stream";
import { describe, it } from "node:test";
import { setImmediate as turn } from "node:timers/promises";
import { expect } from "chai";
import iconv from "iconv-lite";
import { replay } from "../../src/cli/replay-run";
import { packageRoot, packageVersion } from "../../src/io/package-root";
import { SETUP, example, replayed, sourceOf } from "./support";

const SHOWS = '{"type":"show"}\n'.repeat(1000);
const MANY_AUCTIONS = Array.from({ length: 400 }, (_, index) =>
  example("periodic-auction.jsonl")
    .replace("ABC", String(index).padStart(200, "S"))
    .replace(/{"type":"clock"[^]*/, ""),
)
  .concat('{"type":"clock","symbol":"*","at":"10:00:02"}')
  .join("");

describe("replay", () => {
  it("passes on the events of one command as they come", async () => {
    for (const text of [false, true]) {
      const sizes = [];
      const stream = new Writable({ write: (chunk, _encoding, next) => (sizes.push(chunk.length), next()) });
      await replay(sourceOf(MANY_AUCTIONS), stream, { text });
      expect(sizes.reduce((sum, size) => sum + size)).to.be.above(1_000_000);
      expect(Math.max(...sizes)).to.be.below(300_000);
    }
  });

  it("stops reading while its output is not taken", async () => {
    let chunksRead = 0;
    async function* bytes() {
      yield Buffer.from(`${SETUP}\n`);
      while (++chunksRead < 20) yield Buffer.from(SHOWS);
    }
    let release;
    let lines = 0;
    const stream = new Writable({
      write(chunk, _encoding, next) {
        lines += String(chunk).split("\n").length - 1;
        if (release) next();
        else release = next;
      },
    });
    const finished = replay({ ...sourceOf(""), bytes: bytes() }, stream, {});
    for (let turns = 0; turns < 100; turns++) await turn();
    expect(chunksRead).to.equal(1);
    expect(stream.writableLength).to.be.below(70_000);
    release();
    await finished;
    expect(lines).to.equal(19_000);
  });

  it("refuses a line that never ends, without reading on", async () => {
    async function* bytes() {
      for (;;) yield Buffer.alloc(50_000, "x");
    }
    const error = await replay({ ...sourceOf(""), bytes: bytes() }, new Writable(), {}).catch((error) => error);
    expect(error.message).to.match(/^in:1: the line is longer/);
  });

  it("says when an auction is left pending, the input is empty, or the encoding is a guess", async () => {
    const lines = example("periodic-auction.jsonl").split("\n");
    expect((await replayed(lines.join("\n"))).notices).to.deep.equal([]);
    expect((await replayed(lines.slice(0, 5).join("\n"))).notices.join()).to.match(/^ABC: .*pending.*10:00:01\.100/);
    expect((await replayed("\n")).notices).to.deep.equal(["in: there are no commands."]);
    const legacy = iconv.encode(lines.join("\n").replace("Acme", "Société"), "windows-1252");
    expect((await replayed(legacy)).notices).to.deep.equal(["in:3: not UTF-8, so read as Windows-1252."]);
  });

  it("says when a CSV row ends early though the others are written out in full", async () => {
    const head = "type,at,venue,symbol,id,side,qty,price\nsetup,10:00:00,BYX,ABC";
    const rows = "\norder,,,,A,buy,100\nclock,10:00:01\norder,,,,B,buy,100";
    expect((await replayed(`${head},,,,${rows}`)).notices).to.deep.equal([
      "in:3: the row ends early, so it is read with no price.",
      "in: in all, 2 rows end early.",
    ]);
    expect((await replayed(`${head}${rows}`)).notices).to.deep.equal([]);
  });

  it("refuses a number whose comma has split it over two cells of a short row", async () => {
    const { error } = await replayed("type,id,side,qty,price,display\norder,A,buy,1,000,10");
    expect(error).to.match(/^in:2: price "000" looks like the end of a number; .*needs quotes/);
  });

  it("keeps control characters in a user's text off the terminal", async () => {
    const { output } = await replayed(`${SETUP}\n{"type":"cancel","id":"\\u001b[2J"}`, { text: true });
    expect(output).to.include("\\x1b[2J").and.not.include("\u001b");
  });
});

const start = (...args) => startWith([], args);

function startWith(flags, args) {
  const child = spawn(process.execPath, [...flags, "-r", "ts-node/register", join("src", "cli", "main.ts"), ...args], {
    cwd: packageRoot,
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (printed[name] += text));
  child.stdin.on("error", () => {});
  return { child, ended: once(child, "close").then(([code, signal]) => ({ code, signal, ...printed })) };
}

describe("the command line", { concurrency: 2 }, () => {
  it("with --ack answers each command before the next is sent, and ends quietly on Ctrl-C", async () => {
    const { child, ended } = start("replay", "-", "--ack");
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    const next = async () => JSON.parse((await lines.next()).value).type;
    child.stdin.write(`${SETUP}\n`);
    expect(await next()).to.equal("done");
    child.stdin.write('{"type":"show"}\n');
    expect([await next(), await next()]).to.deep.equal(["state", "done"]);
    child.kill("SIGINT");
    expect(await ended).to.include({ signal: "SIGINT", stderr: "" });
  });

  it("ends quietly when its reader has gone", async () => {
    const { child, ended } = start("replay", "-");
    child.stdin.write(`${SETUP}\n${SHOWS.repeat(50)}`);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect(await ended).to.include({ code: 0, stderr: "" });
  });

  it("keeps a failing exit code when its reader has gone", async () => {
    const { child, ended } = start("run", "11.25(f)", "--engine", "no-such-engine");
    child.stdout.destroy();
    const { code, stderr } = await ended;
    expect(code).to.equal(1);
    expect(stderr).not.to.include("EPIPE");
  });

  it("holds the open orders of a CSV file in memory, and not the file", async () => {
    const { child, ended } = startWith(["--max-old-space-size=100"], ["replay", "-"]);
    async function* rows() {
      yield "type,at,venue,symbol,id,side,qty,price\nsetup,10:00:00,BYX,ABC\n";
      for (let row = 0; row < 3000; row++)
        yield `order,,,,an-order-with-a-long-name-${row},buy,1,10${" ".repeat(60_000)}\n`;
    }
    Readable.from(rows()).pipe(child.stdin);
    const { code, stdout } = await ended;
    expect(code).to.equal(0);
    expect(stdout.match(/"accepted"/g)).to.have.length(3000);
  });

  it("loses nothing when one command's events overfill the pipe", async () => {
    const { child, ended } = start("replay", "-");
    child.stdin.end(MANY_AUCTIONS);
    const { code, stdout } = await ended;
    expect(code).to.equal(0);
    expect(stdout === (await replayed(MANY_AUCTIONS)).output).to.equal(true);
  });

  it("exits 2 on a bad line, though its input is still open", async () => {
    const { child, ended } = start("replay", "-");
    child.stdin.write('{"type":"show"}\n');
    expect(await ended).to.include({ code: 2, stdout: "", stderr: 'stdin:1: a "setup" must come first\n' });
  });

  it("exits 2 on a missing file and on bad usage", async () => {
    const [missing, usage] = await Promise.all([
      start("replay", "gone.csv").ended,
      start("replay", "-", "--txt").ended,
    ]);
    expect(missing).to.include({ code: 2, stderr: "gone.csv: there is no such file or folder\n" });
    expect(usage.code).to.equal(2);
    expect(usage.stderr).to.include("--text");
  });

  it("prints its version, and an example of each command", async () => {
    const [version, help] = await Promise.all([start("--version").ended, start("--help").ended]);
    expect(version).to.include({ code: 0, stdout: `${packageVersion}\n` });
    const commands = [...help.stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
    expect(commands).to.have.length(5);
    for (const name of commands) expect(help.stdout).to.include(`  clausebook ${name} `);
  });
});
