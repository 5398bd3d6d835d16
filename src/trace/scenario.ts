import { createHash } from "node:crypto";
import type { FindingRecord } from "../rulebook/findings";
import { findingsIn } from "./claims";
import { type Evidence, evidenceOf } from "./evidence";
import type { FeatureFile, WrittenScenario } from "./feature-file";
import type { Scenario } from "./model";
import { outcomeOf } from "./outcome";
import type { Attempt, Results } from "./results";

/** What a scenario is evidence for. */
export interface Claim {
  /** The start of its id. */
  prefix: string;
  isMetBy(evidence: Evidence): boolean;
}

/** Joins written scenarios to their results, and numbers them in the order that it is asked. */
export class ScenarioJudge {
  private readonly ids = new Set<string>();

  constructor(
    private readonly results: Results,
    private readonly findings: FindingRecord[],
  ) {}

  judge(source: FeatureFile, written: WrittenScenario, claim: Claim): Scenario {
    const outcome = outcomeOf(
      written,
      this.results.of(source.text, written.line).map((each) => renamed(each, source.uri)),
    );
    const evidence = evidenceOf(outcome);
    const findings = findingsIn(written.tags);
    const { name, description, line, outline } = written;
    const reason = outcome.status === "failed" ? `${outcome.reason}${this.caveat(findings)}` : outcome.reason;
    return {
      id: this.newId(claim.prefix, written),
      number: this.ids.size,
      name,
      description,
      uri: source.uri,
      line,
      ...(outline && { outline }),
      status: outcome.status,
      counts: claim.isMetBy(evidence),
      without: evidence.without,
      findings,
      ...(reason && { reason }),
      steps: outcome.steps,
    };
  }

  /** An engine that fails such a scenario may only read the filing another way. */
  private caveat(ids: string[]): string {
    const rested = this.findings.filter(({ id }) => ids.includes(id));
    return rested.map(({ kind, title }) => `\nThe expected outcome rests on the ${kind} "${title}".`).join("");
  }

  private newId(prefix: string, { rule, name, outline }: WrittenScenario): string {
    const identity = JSON.stringify([rule?.name, name, outline?.values]);
    const first = `${prefix}-${createHash("sha256").update(identity).digest("hex").slice(0, 6)}`;
    let id = first;
    for (let twin = 2; this.ids.has(id); twin++) id = `${first}-${twin}`;
    this.ids.add(id);
    return id;
  }
}

/** A step's error may start with the file and line, under whatever name Cucumber knew the file by. */
function renamed(attempt: Attempt, uri: string): Attempt {
  const results = attempt.results.map(({ error, ...result }) => {
    return { ...result, error: error?.replace(/^[^\n:]+\.feature(?=:\d+: )/, () => uri) };
  });
  return { ...attempt, results };
}
