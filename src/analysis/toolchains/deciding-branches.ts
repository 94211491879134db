import type { Branch, Directive } from "../../syntax/directive.ts";

/** The branches that decide whether a directive is reached, outermost first: those around it and those passed over. */
export function decidingBranches({ ancestors }: Directive): Branch[] {
  return ancestors
    .toReversed()
    .flatMap((branch) => (branch.isGuard ? [] : branch.conditional.branches.slice(0, branch.position + 1)));
}
