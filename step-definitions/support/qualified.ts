import type { Qualifiers } from "./compare";
import { check } from "./define";
import type { Run } from "./run";
import { time } from "./values";

/** Defines a check whose phrase may start with "at TIME, " and end with " under CITATION". */
export function qualifiedCheck<Args extends unknown[]>(
  phrase: string,
  body: (run: Run, qualifiers: Qualifiers, ...args: Args) => unknown,
): void {
  const takesTable = phrase.endsWith(":");
  const withQualifiers = (run: Run, at: string | undefined, ...args: unknown[]): unknown => {
    const [under] = args.splice(body.length - (takesTable ? 3 : 2), 1) as [string | undefined];
    return body(run, { at: at && time(at), under }, ...(args as Args));
  };
  check(
    `{at}${phrase.replace(/:?$/, "{under}$&")}`,
    Object.defineProperty(withQualifiers, "length", { value: body.length + 1 }),
  );
}
