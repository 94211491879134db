import { posix } from "node:path";
import { Include, MacroDirective, type Branch, type Directive, type MacroTest } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { codeLinesOf, linesWith } from "../code/code-lines.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, defined, not } from "../conditions/formula.ts";
import { governsLine, testsWithin, wholeConditional } from "../conditions/macro-references.ts";
import { isSatisfiable } from "../conditions/solver.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { definersOf } from "./defining-headers.ts";
import { kindOf } from "./valued-macros.ts";

const FAILS = /(?:assert|check|require|expect)\w*\s*\(\s*(?:false\b|0\s*[,)&]|!\s*")|\w*FAIL\w*\s*\(/i;

/** Whether a branch of the test's conditional is taken where the macro is undefined. */
function isForAbsence(project: Project, { name, branch }: MacroTest, other: Branch | undefined): boolean {
  const { literal } = conditionsOf(project);
  // The end of a ladder is for the absence of all its flags, and says nothing of how this one is off.
  if (other !== branch && branch.conditional.branches.length > 2) return false;
  return other?.conditional === branch.conditional && isSatisfiable(and(literal.taken(other), not(defined(name))));
}

/** Whether the directives show that `defined` is meant: they supply the macro, demand it, or go on to read its value. */
export function isMeantByDirectives(project: Project, test: MacroTest): boolean {
  const { name, file, branch } = test;
  const readsValue = (other: MacroTest): boolean => other.name === name && other.form !== "defined";
  const isNearby =
    project.macros.expanded.has(name) &&
    [testsWithin(branch), ...branch.ancestors.map(({ tests }) => tests)].some((tests) => tests.some(readsValue));
  if (isNearby) return true;
  // A sample program that turns the flag on for itself is never built with it off.
  const setsOn =
    isTestOrExamplePath(file.path) &&
    project.macros
      .definitions(name)
      .some(
        (define) =>
          define.file !== file &&
          posix.dirname(define.file.path) === posix.dirname(file.path) &&
          kindOf(define) === "on" &&
          isUnconditional(define),
      );
  if (setsOn) return true;
  const availability = definersOf(project, name)?.availability();
  const handles = (directive: Directive): boolean => {
    if (directive instanceof MacroDirective || directive.kind === "unknown") return directive.hasToken(name);
    const fetches = (include: Include): boolean =>
      !availability?.mayPrecede(branch) &&
      project.includes.targets(include).some((target) => availability?.comesWith(target));
    const reacts = directive instanceof Include ? fetches(directive) : /^(?:error|warning)$/.test(directive.kind);
    return reacts && isForAbsence(project, test, directive.parent);
  };
  return wholeConditional(branch).some(handles);
}

/** The same for the code that it governs: that uses the macro, or fails where it is missing. */
export function isMeantByCode(test: MacroTest, context: CheckContext): boolean {
  const { name, file, branch } = test;
  const lines = codeLinesOf(file, context).filter(({ line }) => governsLine(branch, line));
  const isOnlyLine = (other: Branch | undefined): boolean =>
    lines.filter(({ line }) => file.branchAtLine(line) === other).length === 1;
  return (
    linesWith(lines, name, () => true).length > 0 ||
    lines.some(({ line, text }) => {
      const other = file.branchAtLine(line);
      return FAILS.test(text) && isOnlyLine(other) && isForAbsence(context.project, test, other);
    })
  );
}
