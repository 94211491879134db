import type { Branch, Directive } from "../../syntax/directive.ts";
import { leadOf } from "../../diagnostics/ranges.ts";

/** Lines that include `<version>` where it exists, indented like a directive. */
export function guardedVersionInclude(like: Directive): string[] {
  const lines = ["ifdef __has_include", "if __has_include(<version>)", "include <version>", "endif", "endif"];
  return lines.map((line) => leadOf(like) + line);
}

/** The `#if` that opens the outermost conditional around a branch, the include guard aside. */
export function outermostIf(branch: Branch): Branch {
  return (branch.ancestors.findLast(({ isGuard }) => !isGuard) ?? branch).conditional.branches[0]!;
}
