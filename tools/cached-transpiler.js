/** A ts-node transpiler that keeps TypeScript's output between runs. Compiling is a quarter of a run of the scenarios. */
const { createHash } = require("node:crypto");
const { mkdirSync, readFileSync, renameSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const ts = require("typescript");

const CACHE = join(module.path, "..", "node_modules", ".cache", "clausebook");

const hash = (...parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex");

function read(file) {
  try {
    return JSON.parse(readFileSync(file, "utf8"));
  } catch {
    return undefined;
  }
}

function write(file, entry) {
  try {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, JSON.stringify(entry));
    renameSync(`${file}.${process.pid}`, file);
  } catch {
    // A read-only checkout still runs, only more slowly.
  }
}

module.exports.create = ({ service }) => ({
  transpile(source, { fileName }) {
    const compilerOptions = service.config.options;
    const file = join(CACHE, hash(fileName));
    const key = hash(ts.version, compilerOptions, source);
    const known = read(file);
    if (known?.key === key) return known;
    // The .cts name gives CommonJS and leaves import() as it is, as tsc does for this package.
    const options = { compilerOptions, fileName: fileName.replace(/\.ts$/, ".cts"), reportDiagnostics: true };
    const output = ts.transpileModule(source, options);
    if (output.diagnostics.length === 0) write(file, { ...output, key });
    return output;
  },
});
