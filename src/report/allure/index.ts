import { type ExecFileException, execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import { InputError } from "../../io/input-error";
import type { Traceability } from "../../trace/model";
import { allureResults } from "./results";

export interface AllureReport {
  html: Buffer;
  /** Which generator made it, and why. */
  how: string;
}

export interface AllureOptions {
  /** An empty folder, which the caller removes. */
  scratch: string;
  /** Stops the generator. */
  signal?: AbortSignal;
  env?: NodeJS.ProcessEnv;
}

type Run = (program: string, args: string[], env?: NodeJS.ProcessEnv) => Promise<unknown>;

/** One file that opens from disk and calls no network. The generator has started by the time that this returns. */
export async function renderAllure(model: Traceability, options: AllureOptions): Promise<AllureReport> {
  const { scratch, signal, env = process.env } = options;
  mkdirSync(join(scratch, "results"));
  for (const [name, text] of allureResults(model)) writeFileSync(join(scratch, "results", name), text);

  const run: Run = (program, args, more) =>
    promisify(execFile)(program, args, { cwd: scratch, signal, env: { ...env, ALLURE_NO_ANALYTICS: "true", ...more } });
  const title = model.about.partial ? "Clausebook (partial)" : "Clausebook";
  try {
    await generateWithJava(run, title, env.JAVA_HOME ? join(env.JAVA_HOME, "bin", "java") : "java");
    return { html: readFileSync(join(scratch, "java", "index.html")), how: "by allure-commandline" };
  } catch (error) {
    signal?.throwIfAborted();
    const why = (error as NodeJS.ErrnoException).code === "ENOENT" ? "there is no Java" : "Java could not run it";
    await generateWithNode(run, title, scratch).catch(({ stderr, message }: ExecFileException) => {
      const cause = (stderr || message).trim().split("\n")[0];
      throw new InputError(`The Allure report could not be made, so no report was changed. ${cause}`);
    });
    return { html: readFileSync(join(scratch, "node", "index.html")), how: `by the allure package, since ${why}` };
  }
}

/** Java is called directly, because the package's launchers need a shell and outlive a request to stop. */
function generateWithJava(run: Run, title: string, java: string): Promise<unknown> {
  const home = join(dirname(require.resolve("allure-commandline/package.json")), "dist");
  const classPath = [join(home, "lib", "*"), join(home, "lib", "config")].join(delimiter);
  const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];
  const generate = ["generate", "results", "--single-file", "--report-name", title, "--output", "java"];
  const args = [...quickStart, "-Dfile.encoding=UTF-8", "-cp", classPath, "io.qameta.allure.CommandLine", ...generate];
  return run(java, args, { APP_HOME: home });
}

function generateWithNode(run: Run, name: string, scratch: string): Promise<unknown> {
  const config = { name, output: "node", plugins: { allure2: { options: { singleFile: true, reportName: name } } } };
  writeFileSync(join(scratch, "allurerc.json"), JSON.stringify(config));
  const cli = join(dirname(require.resolve("allure")), "..", "cli.js");
  return run(process.execPath, [cli, "generate", "results", "--config", "allurerc.json"]);
}
