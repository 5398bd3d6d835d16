import { createHash } from "node:crypto";
import type { Traceability } from "../trace/model";

export const MANIFEST_FILE = "manifest.json";
const GENERATOR = "clausebook";

/** Contents by path, with "/" between folders. */
export type Files = Map<string, string | Uint8Array>;

/** `unhashed` names outputs whose bytes differ in every run, where the manifest's own must not. */
export function renderManifest(model: Traceability, inputs: Files, outputs: Files, unhashed: string[]): string {
  const hashes = (files: Files): { path: string; sha256: string }[] =>
    [...files].map(([path, content]) => ({ path, sha256: createHash("sha256").update(content).digest("hex") }));
  const manifest = {
    format: 1,
    generator: GENERATOR,
    ...model.about,
    sound: model.summary.sound,
    inputs: hashes(inputs),
    outputs: hashes(outputs).filter(({ path }) => !unhashed.includes(path)),
    unhashed,
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}

/** The files that a manifest says were written with it, itself among them. None if the text is not such a manifest. */
export function filesListedIn(text: string): string[] {
  try {
    const { generator, outputs, unhashed } = JSON.parse(text);
    if (generator !== GENERATOR) return [];
    return [MANIFEST_FILE, ...outputs.map(({ path }: { path: string }) => path), ...unhashed];
  } catch {
    return [];
  }
}
