/** The style sheets, fonts and scripts that the page carries, and the policy that forbids everything else. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../io/package-root";
import { readTextFile } from "../../io/text-file";

export interface Assets {
  style: string;
  /** For a viewer that runs no script, as a mail program's preview does. */
  scriptlessStyle: string;
  script: string;
  policy: string;
}

function read(...names: string[]): string {
  return names.map((name) => readTextFile(join(packageRoot, "assets", "site", name))).join("\n");
}

function fontFace(family: string, style: "normal" | "italic"): string {
  const name = family.toLowerCase().replaceAll(" ", "-");
  const file = require.resolve(`@fontsource-variable/${name}/files/${name}-latin-wght-${style}.woff2`);
  const source = `url(data:font/woff2;base64,${readFileSync(file, "base64")})`;
  return `@font-face{font-family:"${family}";font-style:${style};font-weight:200 900;src:${source}}\n`;
}

function hash(text: string): string {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

export function loadAssets(): Assets {
  const fonts = ["Source Serif 4", "Source Sans 3"].map((each) => fontFace(each, "normal") + fontFace(each, "italic"));
  const style = fonts.join("") + read("text.css", "frame.css", "parts.css", "why.css", "print.css");
  const scriptlessStyle = read("scriptless.css");
  const script = read("search.js", "router.js");
  const policy = [
    "default-src 'none'",
    `style-src ${hash(style)} ${hash(scriptlessStyle)}`,
    `script-src ${hash(script)}`,
    "font-src data:",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return { style, scriptlessStyle, script, policy };
}
