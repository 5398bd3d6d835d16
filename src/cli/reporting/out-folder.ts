import { randomUUID } from "node:crypto";
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileError } from "../../io/file-error";
import { InputError } from "../../io/input-error";
import { writeAtomically } from "../../io/write-atomically";
import { type Files, MANIFEST_FILE, filesListedIn } from "../../report/manifest";
import { MARKDOWN_MARK } from "../../report/markdown";

/** Refuses a folder in which a report would replace something that no report wrote. */
export function checkOutFolder(folder: string, names: string[]): void {
  try {
    if (existsSync(folder) && !statSync(folder).isDirectory()) {
      throw new InputError("--out needs a folder, and this is a file", { file: folder });
    }
    const ours = filesListedIn(contentOf(join(folder, MANIFEST_FILE))?.toString() ?? "");
    for (const name of names) {
      const file = join(folder, name);
      const found = lstatSync(file, { throwIfNoEntry: false });
      if (!found || (found.isFile() && (ours.includes(name) || contentOf(file)?.includes(MARKDOWN_MARK)))) continue;
      const cause = `${MANIFEST_FILE} does not list this as a report, so it is not replaced`;
      throw new InputError(`${cause}; move it, or choose another folder with --out`, { file });
    }
  } catch (error) {
    throw fileError(error, folder);
  }
}

/** All or none: every file is drafted before any is replaced, and if one cannot be replaced the rest are put back. */
export function replaceFiles(folder: string, files: Files): void {
  const drafts = [...files].map(([name, content]) => {
    const path = join(folder, name);
    return { path, content, draft: join(dirname(path), `.${randomUUID()}.tmp`), old: contentOf(path) };
  });
  let [current, replaced] = [folder, 0];
  try {
    for (const { path, content, draft } of drafts) {
      mkdirSync(dirname((current = path)), { recursive: true });
      writeFileSync(draft, content, { flag: "wx" });
    }
    for (const { path, draft } of drafts) {
      renameSync(draft, (current = path));
      replaced++;
    }
  } catch (error) {
    for (const { draft } of drafts.filter(({ draft }) => existsSync(draft))) rmSync(draft);
    for (const { path, old } of drafts.slice(0, replaced)) {
      if (old) writeAtomically(path, old);
      else rmSync(path);
    }
    throw fileError(error, current);
  }
}

function contentOf(path: string): Buffer | undefined {
  return existsSync(path) && statSync(path).isFile() ? readFileSync(path) : undefined;
}
