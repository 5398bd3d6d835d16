/** Shares out a mutation report among the paragraphs that the mutated code cites. */
import ts from "typescript";
import { z } from "zod";
import { containsCitation } from "../rulebook/citation";
import type { MutationScore, Traceability } from "./model";

const position = z.object({ line: z.int().min(1), column: z.int().min(1) });
const mutant = z.object({ status: z.string(), location: z.object({ start: position, end: position }) });

/** The part of Stryker's JSON report that is read. */
export const mutationReportSchema = z.object({
  files: z.record(z.string(), z.object({ source: z.string(), mutants: z.array(mutant) })),
  testFiles: z.record(z.string(), z.object({ source: z.string().optional() })).default({}),
});
export type MutationReport = z.output<typeof mutationReportSchema>;

const CAUGHT = ["Killed", "Timeout"];
const MISSED = ["Survived", "NoCoverage"];
const EXCLUDED = "Ignored";
const CITATION = /\b[A-Z]{3,4} \d+\.\d+(?:\.\d\d)?(?:\((?:[A-Za-z]{1,5}|\d{1,3})\))*/g;

interface Citing {
  start: number;
  end: number;
  citations: Set<string>;
}

/** Why the report does not describe this engine and these features, given as text by path; undefined if it does. */
export function mutationMismatch(
  { files, testFiles }: MutationReport,
  engine: Map<string, string>,
  features: Map<string, string>,
): string | undefined {
  for (const [path, { source }] of Object.entries(testFiles)) {
    if (source !== undefined && source.replace(/\r\n?/g, "\n") !== features.get(path))
      return `${path} has changed since`;
  }
  for (const [path, { source, mutants }] of Object.entries(files)) {
    if (source.replace(/\r\n?/g, "\n") !== engine.get(path)) return `${path} has changed since`;
    if (mutants.some(({ status }) => status === "Pending")) return "it is unfinished";
  }
  const applies = new RegExp(`"${CITATION.source}"[,)]`);
  const left = [...engine].find(([path, source]) => !(path in files) && applies.test(withoutComments(source)));
  if (left) return `it leaves out ${left[0]}`;
  return Object.keys(files).length === 0 ? "it is empty" : undefined;
}

export function attachMutation(model: Traceability, { files }: MutationReport, catalogue: string[]): void {
  const overall: MutationScore = { caught: 0, total: 0 };
  // A citation of text that the catalogue does not list belongs to the nearest paragraph around that text.
  const listed = (cited: string): string[] => catalogue.filter((each) => containsCitation(each, cited)).slice(-1);

  for (const [path, { source, mutants }] of Object.entries(files)) {
    const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
    const declarations = citingDeclarations(file);
    const offset = ({ line, column }: z.output<typeof position>): number =>
      (file.getLineStarts()[line - 1] ?? source.length) + column - 1;

    for (const { status, location } of mutants.filter((each) =>
      [...CAUGHT, ...MISSED, EXCLUDED].includes(each.status),
    )) {
      const around = declarations.findLast(
        ({ start, end }) => start <= offset(location.start) && offset(location.end) <= end,
      );
      const cited = [...(around?.citations ?? [])].flatMap(listed);
      const paragraphs = model.paragraphs.filter(({ citation }) => cited.includes(citation));
      if (model.about.partial && paragraphs.length === 0) continue;
      if (status === EXCLUDED) {
        overall.excluded = (overall.excluded ?? 0) + 1;
        continue;
      }
      for (const score of [overall, ...paragraphs.map((each) => (each.mutation ??= { caught: 0, total: 0 }))]) {
        score.total++;
        if (CAUGHT.includes(status)) score.caught++;
      }
    }
  }
  if (overall.total > 0) model.summary.mutation = overall;
}

/** Outer before inner. A file or class cites only in its doc comment: one function says nothing of the others. */
function citingDeclarations(file: ts.SourceFile): Citing[] {
  const [heading = ""] = /^\/\*\*[^]*?\*\/(?=\s*import)/.exec(file.text) ?? [];
  const found: Citing[] = [{ start: 0, end: file.end, citations: new Set(heading.match(CITATION)) }];
  const visit = (node: ts.Node, around: Citing[]): void => {
    const cite = (text: string, declarations: Citing[]): void => {
      for (const [citation] of text.matchAll(CITATION)) declarations.forEach((each) => each.citations.add(citation));
    };
    if (ts.isStringLiteralLike(node)) cite(node.text, around);
    let inner = around;
    if (isDeclaration(node)) {
      const own = { start: node.getStart(), end: node.getEnd(), citations: new Set<string>() };
      found.push(own);
      const comment = ts.getLeadingCommentRanges(file.text, node.getFullStart())?.at(-1);
      if (comment && file.text.startsWith("/**", comment.pos)) cite(file.text.slice(comment.pos, comment.end), [own]);
      if (!ts.isClassLike(node)) inner = [...around, own];
    }
    ts.forEachChild(node, (child) => visit(child, inner));
  };
  visit(file, []);
  return found.filter(({ citations }) => citations.size > 0);
}

function isDeclaration(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isPropertyDeclaration(node) || ts.isVariableStatement(node)
  );
}

function withoutComments(source: string): string {
  return source.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
}
