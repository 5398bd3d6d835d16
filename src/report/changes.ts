import { citationTag } from "../rulebook/citation";
import type { Change } from "../trace/model";

/** The changes that one paragraph answers for, led by its own scenarios and by those with something on both sides. */
export function changesUnder(citation: string, changes: readonly Change[]): Change[] {
  const ownId = `${citationTag(citation).slice(1)}-`;
  const merit = ({ scenario, before, after }: Change): number =>
    (scenario?.startsWith(ownId) ? 2 : 0) + (before.length > 0 && after.length > 0 ? 1 : 0);
  return changes.filter((change) => change.citation === citation).sort((one, other) => merit(other) - merit(one));
}
