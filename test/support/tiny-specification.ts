/** A specification of three paragraphs, on disk, that runs on the real steps and the real engine. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { mock } from "node:test";

export type Files = Record<string, string | Buffer | null>;

export const CATALOGUE = `format: 1
rule: BYX 11.25
title: Periodic Auctions
paragraphs:
  - citation: BYX 11.25(b)
    title: Order entry
    sentences:
      - { number: 1, summary: Orders are entered., exempt: Left out of this sample. }
      - { number: 2, summary: Orders are changed., exempt: Left out of this sample. }
      - { number: 3, summary: An auction order is for 100 shares or more., addedBy: periodic-auctions }
  - citation: BYX 11.25(f)
    title: Failed attempts
    sentences:
      - number: 1
        summary: An auction that keeps failing is cancelled.
  - citation: BYX 11.25.04
    title: Conduct
    sentences:
      - { number: 1, summary: Members act in good faith., exempt: No test can decide intent. }
`;

export const AMENDMENTS = `format: 1
amendments:
  - { name: periodic-auctions, title: Periodic Auctions, venue: BYX, rules: "11.25", filing: a draft, summary: Adds them. }
  - { name: periodic-auction-mtp, title: MTP, venue: BYX, rules: "11.25", filing: a filing, summary: Adds MTP. }
`;

export const FINDINGS = `format: 1
findings:
  - id: three-attempts
    kind: assumption
    title: Three attempts are made
    where: [BYX 11.25(f)]
    decision: Three.
    alternative: Any other number.
`;

export const SCENE = `  Background:
    Given it is 10:00:00 on BYX
    And the NBBO is 10.00 by 10.04
`;

export const SIZE = `@BYX-11.25.b
Feature: Order entry
${SCENE}
  @sentence-3
  Rule: An order below 100 shares is rejected
    Scenario Outline: An order for <shares> shares
      When this order arrives:
        | order | side | shares   | limit | type         |
        | Bid   | buy  | <shares> | 10.02 | auction only |
      Then Bid is <answer>

      Examples:
        | shares | answer   |
        | 99     | rejected |
        | 100    | accepted |
`;

export const AUCTION = `When these orders arrive:
        | order | side | shares | limit | type         |
        | Bid   | buy  | 100    | 10.02 | auction only |
        | Offer | sell | 100    | 10.02 | auction only |
      And the auction period ends`;

/** Makes the engine apply 11.25(f). */
export const FAILED_AUCTION = `Given the next 3 attempts to process an auction fail
      ${AUCTION}`;

export function scenario(name: string, ...steps: string[]): string {
  return `    Scenario: ${name}\n${steps.map((step) => `      ${step}\n`).join("")}`;
}

export const CANCELLED = scenario("Three attempts fail", FAILED_AUCTION, "Then the auction is cancelled");
export const CONTRAST = scenario("No attempt fails", AUCTION, "Then the auction trades 100 shares at 10.02");

export function rule(statement: string, ...scenarios: string[]): string {
  return `  @sentence-1\n  Rule: ${statement}\n${scenarios.join("")}`;
}

/** The feature of 11.25(f), with these scenarios under its one Rule. */
export function attempts(...scenarios: string[]): string {
  return `@BYX-11.25.f @finding-three-attempts\nFeature: Failed attempts\n${SCENE}${rule("It is cancelled", ...scenarios)}`;
}

const root = mkdtempSync(join(tmpdir(), "clausebook [test] "));
process.on("exit", () => rmSync(root, { recursive: true, force: true }));

/** A new folder holding these files. Its path has a space and brackets in it, which a shell or a glob would trip on. */
export function folderOf(files: Files = {}, name = "files"): string {
  const folder = join(mkdtempSync(join(root, "case-")), name);
  mkdirSync(folder);
  for (const [path, content] of Object.entries(files)) {
    if (content === null) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** With no changes it is sound. Null deletes a file. */
export function tinySpecification(changes: Files = {}): string {
  const files = {
    "amendments.yaml": AMENDMENTS,
    "findings.yaml": FINDINGS,
    "paragraphs.yaml": CATALOGUE,
    "b.feature": SIZE,
    "f.feature": attempts(CANCELLED, CONTRAST),
  };
  return folderOf({ ...files, ...changes }, "features");
}

/** The test runner's own output is binary, and passes through. */
export async function captured<Result>(work: () => Promise<Result>) {
  const text = { stdout: "", stderr: "" };
  const mocks = (["stdout", "stderr"] as const).map((name) => {
    const write = process[name].write.bind(process[name]);
    return mock.method(process[name], "write", (chunk: string | Buffer) =>
      typeof chunk === "string" ? Boolean((text[name] += chunk)) : write(chunk),
    );
  });
  try {
    return { result: await work(), ...text };
  } finally {
    for (const each of mocks) each.mock.restore();
  }
}

/** The message of the InputError that the work ends in. */
export async function refusal(work: () => unknown): Promise<string> {
  try {
    await captured(async () => work());
  } catch (error) {
    if ((error as Error).name === "InputError") return (error as Error).message;
    throw error;
  }
  throw new Error("The input was accepted.");
}
