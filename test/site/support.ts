import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { Exchange } from "../../src/engine/exchange";
import type { Command } from "../../src/engine/protocol/commands";
import type { ExchangeEvent } from "../../src/engine/protocol/events";
import { renderSite } from "../../src/report/site";
import type { Step, Traceability } from "../../src/trace/model";

/** One step that sends these commands to the real engine. */
export function stepOf(commands: Command[]): Step {
  let events: ExchangeEvent[] = [];
  const exchange = new Exchange((event) => events.push(event));
  const dialogue = commands.map((command) => {
    events = [];
    exchange.send(command.type === "setup" ? { ...command, explain: true } : command);
    return { command, events };
  });
  return { keyword: "When", text: "things happen", background: false, status: "passed", dialogue };
}

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe", "msedge.exe"];
const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)))
  .find(existsSync);

export const needsBrowser = { skip: executablePath === undefined && "no Chromium or Chrome was found on PATH" };
export const PHONE = { viewport: { width: 360, height: 740 } };

export interface Visit {
  page: Page;
  /** Script errors, breaches of the page's policy, dialogs, and requests for anything but the file. */
  complaints: string[];
}

/** Call inside a `describe`. Gives a function that opens a model's site from disk, in a fresh window. */
export function useBrowser() {
  let browser: Browser;
  let folder: string;
  let files = 0;
  before(async () => {
    folder = mkdtempSync(join(tmpdir(), "clausebook site "));
    browser = await chromium.launch({ executablePath });
  });
  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return async (model: Traceability, hash = "", options: BrowserContextOptions = {}): Promise<Visit> => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const file = join(folder, `${++files}.html`);
    writeFileSync(file, renderSite(model));
    const address = pathToFileURL(file).href;
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("dialog", (dialog) => (complaints.push(dialog.message()), dialog.dismiss()));
    page.on("request", (request) => {
      if (!request.url().startsWith(address) && !request.url().startsWith("data:")) complaints.push(request.url());
    });
    await page.goto(address + hash);
    return { page, complaints };
  };
}

/** Follows an address, and waits until the page has answered. */
export async function go(page: Page, id: string): Promise<void> {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        if (location.hash === hash) return resolve(undefined);
        addEventListener("hashchange", () => resolve(undefined), { once: true });
        location.hash = hash;
      }),
    `#${id}`,
  );
}

export async function shownText(page: Page, selector = "main"): Promise<string> {
  return (await page.locator(selector).innerText()).replace(/\s+/g, " ");
}
