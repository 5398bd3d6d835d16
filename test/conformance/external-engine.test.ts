import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "chai";
import { ExternalEngine } from "../../src/conformance/external-engine";

const FAULTY = `"${process.execPath}" "${join(__dirname, "../fixtures/engines/faulty.js")}"`;
const ask = (engine, id) => engine.send({ type: "cancel", id });
const idsFrom = async (engine, id) => (await ask(engine, id)).map((event) => event.id);
const faultOf = (engine, id) =>
  ask(engine, id).then(
    () => expect.fail("the engine was believed"),
    (error) => error.message,
  );

function engineFor(test, commandLine = FAULTY, timeoutSeconds = 60) {
  const engine = new ExternalEngine(commandLine, timeoutSeconds);
  test.after(() => engine.stop());
  return engine;
}

function isRunning(pid) {
  try {
    process.kill(Number(pid), 0);
    // In a container, nothing may be there to collect a dead orphan.
    return !(existsSync("/proc") && /\) Z /.test(readFileSync(`/proc/${pid}/stat`, "utf8")));
  } catch {
    return false;
  }
}

async function expectGone(pids) {
  for (let tries = 0; tries < 300 && pids.some(isRunning); tries++) await sleep(100);
  expect(pids.filter(isRunning)).to.deep.equal([]);
}

describe("somebody else's engine", () => {
  it("is started once, and may answer that a command is unsupported", async (test) => {
    const engine = engineFor(test);
    const first = await idsFrom(engine, "pid");
    expect(await ask(engine, "unsupported")).to.equal("unsupported");
    expect(await idsFrom(engine, "pid")).to.deep.equal(first);
  });

  it("gets its arguments with no shell between", async (test) => {
    const engine = engineFor(test, `${FAULTY} "two words" $HOME ; C:\\engines\\x *`);
    expect(await idsFrom(engine, "arguments")).to.deep.equal(["two words", "$HOME", ";", "C:\\engines\\x", "*"]);
  });

  it("is not judged on its spelling of prices and times, its wording or its applied events", async (test) => {
    expect(await ask(engineFor(test), "spelling")).to.deep.equal([
      { type: "cancelled", at: "10:00:00.100", symbol: "ABC", id: "A", qty: 1, text: "" },
      { type: "opened", at: "10:00:00.000", symbol: "ABC", price: "10.50" },
      { type: "opened", at: "10:00:00.000", symbol: "ABC", price: "10.025" },
    ]);
  });

  for (const [behaviour, message] of Object.entries({
    crash: /exited with code 3\n.*"id":"crash".*\nIts error output ended:\n {2}trace 36\n[^]*trace 50$/,
    floodLines: /flooded its output/,
    floodOneLine: /flooded its output/,
    notJson: /a line that is not JSON: Listening on \\x1b\[31mport/,
    notAnEvent: /no event of the replay format: null/,
    misspeltType: /no event of the replay format: {"type":"Trade"/,
    missingField: /"qty" is wrong or missing/,
    twice: /went on printing after the end of its answer/,
  })) {
    it(`is reported, ended and restarted after: ${behaviour}`, async (test) => {
      const engine = engineFor(test);
      const before = await idsFrom(engine, "pid");
      expect(await faultOf(engine, behaviour)).to.match(message);
      await expectGone(before);
      expect(await idsFrom(engine, "pid")).not.to.deep.equal(before);
    });
  }

  it("is given up when it has never answered in three starts", async (test) => {
    const engine = engineFor(test, FAULTY, 0.05);
    for (let start = 0; start < 3; start++) {
      expect(await faultOf(engine, "hang"))
        .to.match(/within 0.05 s\n.*flushed/)
        .and.not.match(/not started again/);
    }
    expect(await faultOf(engine, "pid")).to.match(/not started again/);
  });

  it("is named when it cannot be started", async (test) => {
    const missing = engineFor(test, "no-such-engine --fast");
    expect(await faultOf(missing, "pid")).to.include('no program "no-such-engine"');
    expect(await faultOf(missing, "pid")).to.match(/no program "no-such-engine"[^]*not started again/);
    expect(await faultOf(engineFor(test, " "), "pid")).to.include("command line is empty");
  });

  it("takes its children with it when it crashes, and when it is stopped", async (test) => {
    const engine = engineFor(test);
    const crashed = await idsFrom(engine, "family");
    await faultOf(engine, "crash");
    const stopped = await idsFrom(engine, "family");
    expect(stopped.filter(isRunning)).to.have.length(2);
    await engine.stop();
    await expectGone([...crashed, ...stopped]);
  });

  for (const signal of ["SIGINT", "SIGKILL"] as const) {
    it(`does not outlive a run ended by ${signal}`, async () => {
      const script = `
        const { ExternalEngine } = require(${JSON.stringify(require.resolve("../../src/conformance/external-engine"))});
        const engine = new ExternalEngine(${JSON.stringify(FAULTY)}, 60);
        engine.send({ id: "family" }).then((events) => {
          console.log(events.map((event) => event.id).join(" "));
          return engine.send({ id: "hang" });
        });`;
      const run = spawn(process.execPath, ["-r", "ts-node/register", "-e", script]);
      const pids = String(await once(run.stdout, "data"))
        .trim()
        .split(" ");
      expect(pids.filter(isRunning)).to.have.length(2);
      run.kill(signal);
      await expectGone(pids);
    });
  }
});
