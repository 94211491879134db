import type { Branch, Conditional, Directive, SourceFile } from "../../syntax/directive.ts";
import { replace } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { affinity, branchAfterElse, continuesChain, indentationOf, openerOf, opensGuard } from "./pairing.ts";

/** What a sign of the mistake in the conditional itself counts for, beside the points of `affinity`. */
const TELLTALE_POINTS = 3;

/**
 * A compiler pairs each `#endif` with the nearest `#if`, so one that is missing or extra shifts the pairs of all the
 * conditionals around it, and shows only at the outermost. This finds the conditional where undoing that shift fits the
 * comments and the indentation best. `gainAt` is what one step of it gains.
 */
function likeliest(
  candidates: readonly Conditional[],
  gainAt: (conditional: Conditional, around: Conditional | undefined) => number,
  isTelltale: (conditional: Conditional) => boolean,
): Conditional | undefined {
  const gains = new Map<Conditional | undefined, number>();
  let best: Conditional | undefined;
  let bestScore = 0;
  for (const conditional of candidates) {
    const around = openerOf(conditional).parent?.conditional;
    const gain = (gains.get(around) ?? 0) + gainAt(conditional, around);
    gains.set(conditional, gain);
    const score = gain + (isTelltale(conditional) ? TELLTALE_POINTS : 0);
    if (score > bestScore) [best, bestScore] = [conditional, score];
  }
  return best;
}

function conditionalsBetween(file: SourceFile, startRow: number, endRow: number): Conditional[] {
  return file.branches.flatMap(({ position, row, conditional }) =>
    position === 0 && row >= startRow && row < endRow ? conditional : [],
  );
}

function rename(directive: Directive, keyword: string): Pick<Problem, "suggestion" | "fix"> {
  const edits = [replace(directive, directive.keyword, keyword)];
  return { suggestion: keyword, fix: { description: `write ${code(`#${keyword}`)}`, edits, confident: false } };
}

function missingEndif(unclosed: Branch): Problem {
  const { file, row } = unclosed;
  const culprit = likeliest(
    conditionalsBetween(file, row + 1, file.rowCount),
    (conditional, around) => affinity(around!, conditional.endif!) - affinity(conditional, conditional.endif!),
    (conditional) => continuesChain(openerOf(conditional)) || branchAfterElse(conditional) !== undefined,
  );
  const at = culprit ? openerOf(culprit) : unclosed;
  const message = `the file has an \`#endif\` too few, so it compiles nowhere; this ${code(`#${at.kind}`)} is the likeliest to lack one`;
  if (!continuesChain(at)) return { at, message, help: "add the `#endif`" };
  const keyword = { ifdef: "elif defined", ifndef: "elif !defined" }[at.kind as string] ?? "elif";
  const help = `it reads as the next branch of the conditional around it: write ${code(`#${keyword}`)}`;
  return { at, message, help, ...rename(at, keyword) };
}

/** An `#elif` or `#else` that has lost its `#if`, and joined the conditional around it. */
function adoptedBranch(conditional: Conditional): Branch | undefined {
  const opener = openerOf(conditional);
  const isAstray = (branch: Branch): boolean => opensGuard(opener) || indentationOf(branch) > indentationOf(opener);
  return branchAfterElse(conditional) ?? conditional.branches.slice(1).find(isAstray);
}

function strayDirective(stray: Directive): Problem {
  const culprit =
    stray.kind === "endif"
      ? likeliest(
          conditionalsBetween(stray.file, 0, stray.row),
          (conditional, around) =>
            affinity(conditional, around?.endif ?? stray) - affinity(conditional, conditional.endif!),
          (conditional) => adoptedBranch(conditional) !== undefined,
        )
      : undefined;
  const at = culprit ? (adoptedBranch(culprit) ?? culprit.endif!) : stray;
  if (at.kind === "endif") {
    const message =
      "the file has an `#endif` too many, so it compiles nowhere; this one is the likeliest to have no `#if`";
    return { at, message, help: "remove it, or restore its `#if`" };
  }
  const message = `this ${code(`#${at.kind}`)} has no \`#if\` of its own, so the file compiles nowhere`;
  if (at.kind === "else") return { at, message, help: "restore its `#if`, or remove the `#endif` above it" };
  const keyword = at.kind.slice("el".length);
  return {
    at,
    message,
    help: `write ${code(`#${keyword}`)}, or remove the \`#endif\` above it`,
    ...rename(at, keyword),
  };
}

/** The innermost `#if` that the file leaves open. */
export function unclosedIn({ branches, rowCount }: SourceFile): Branch | undefined {
  return branches.findLast(({ endRow }) => endRow === rowCount)?.conditional.branches[0];
}

export function isUnbalanced(file: SourceFile): boolean {
  return file.strayDirectives.length > 0 || unclosedIn(file) !== undefined;
}

/** One finding for a file that is unbalanced, since all that follows the first mistake is paired wrongly. */
export function balanceFaultsOf(file: SourceFile): Problem[] {
  const [stray] = file.strayDirectives;
  const unclosed = unclosedIn(file);
  if (stray ?? unclosed) return [stray ? strayDirective(stray) : missingEndif(unclosed!)];
  return conditionalsBetween(file, 0, file.rowCount).flatMap((conditional) => {
    const at = branchAfterElse(conditional);
    if (!at) return [];
    const message = `this ${code(`#${at.kind}`)} follows an \`#else\`, so the file compiles nowhere`;
    return { at, message, help: "make the earlier `#else` an `#elif`, or put it last" };
  });
}
