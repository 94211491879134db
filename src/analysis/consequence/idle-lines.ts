import { Define, Include, MacroDirective, type Branch, type SourceFile } from "../../syntax/directive.ts";
import { negatedName } from "../../syntax/include-guard.ts";
import { spell } from "../../syntax/lexer.ts";
import type { Project } from "../../index/project.ts";
import { isTestPath } from "../../index/source-paths.ts";
import type { CheckContext, Slip } from "../../diagnostics/rule.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { allOf, and, defined, type Formula } from "../conditions/formula.ts";
import { implies, isSatisfiable } from "../conditions/solver.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { linesOf, type BlockLine } from "./block-effect.ts";
import { mentionsIn, UNITS_SEARCHED } from "./unit-uses.ts";

/** A branch that a slip sends the wrong way. */
export interface Misled extends Pick<Slip, "branch" | "wrongly" | "macro"> {
  /** The configurations in which it does. */
  readonly where: Formula;
}

/** Past this many files no evidence is sought in them, and the slip counts as harmful. */
const FILES_SEARCHED = 300;
/** A longer block surely does something. */
const LONGEST_IDLE_BLOCK = 100;

const PROTOTYPE = /^(?!return |else |typedef |new |delete |throw )(?:\w+ |\* )+(\w+) \( [^{}=]*\) $/;
const ASSERTION = /^(?:_S|s)tatic_assert \( (?!false |0 )/;

function testingMacro({ macros }: Project, { wrongly, macro }: Pick<Slip, "wrongly" | "macro">): SourceFile[] {
  const tests = wrongly && macro !== undefined ? macros.tests(macro).filter(({ form }) => form === "value") : [];
  return [...new Set(tests.map(({ file }) => file))].slice(0, FILES_SEARCHED);
}

/** The files whose code tells whether a slip matters. */
export const filesBehind = (project: Project, slip: Slip): SourceFile[] => [
  slip.branch.file,
  ...(slip.units ?? []).slice(0, UNITS_SEARCHED),
  ...testingMacro(project, slip),
];

/** Whether the file gets a header from outside the tree whichever way the branch goes. */
function isIncludedAnyway({ includes }: Project, include: Include, { wrongly, macro }: Misled): boolean {
  const name = include.header?.name;
  // What is tested after <version> needs it at this very place, and a config header is wanted early too.
  if (name === undefined || name === "version" || includes.isOpaque(include) || includes.targets(include).length > 0)
    return false;
  const isUnderRightTest = ({ file, parent }: Include): boolean =>
    wrongly === "skipped" &&
    file !== include.file &&
    parent?.position === 0 &&
    isUnconditional(parent) &&
    parent.tests.every((test) => test.name === macro && !negatedName(parent.condition));
  const files = new Set([include.file]);
  for (const file of files) {
    for (const other of files.size > FILES_SEARCHED ? [] : file.includes) {
      if (other.header?.name === name && (isUnconditional(other) || isUnderRightTest(other))) return true;
      const [target, rival] = isUnconditional(other) ? includes.targets(other) : [];
      if (target && !rival) files.add(target);
    }
  }
  return false;
}

/** Whether it reads a header of the tree that steers no condition. */
function onlyDeclares({ includes, macros }: Project, include: Include): boolean {
  const headers = includes.targets(include);
  const steers = ({ name, file }: Define): boolean => name !== file.guard?.name && macros.tested.has(name);
  return headers.length > 0 && headers.every(({ guard, defines }) => guard && !defines.some(steers));
}

function whyIdleDefinition(define: Define, misled: Misled, context: CheckContext): string | undefined {
  const { project } = context;
  const { name, file, body, row, parameters } = define;
  const others = project.macros.definitions(name).filter((other) => other !== define);
  const isAlike = (other: Define): boolean => spell(other.tokens) === spell(define.tokens);
  if (body.length === 0 && others.every(isAlike) && implies(misled.where, defined(name)))
    return "it only repeats a definition";
  const next = others.find((other) => other.file === file && other.row > row);
  if (next && isAlike(next) && negatedName(next.parent?.condition) === name && isUnconditional(next.parent!))
    return `the default on line ${next.line} is the same`;
  const isConstant = !parameters && body.length === 1 && body[0]!.kind !== "identifier" && others.length === 0;
  if (misled.wrongly === "taken" && isConstant && project.macros.isUsed(name) && !project.macros.tested.has(name))
    return "a spare constant does no harm";
  return undefined;
}

function whyIdleDirective({ directive }: BlockLine, misled: Misled, context: CheckContext): string | undefined {
  if (directive instanceof Define) return whyIdleDefinition(directive, misled, context);
  if (directive instanceof Include) {
    if (isIncludedAnyway(context.project, directive, misled)) return "its header is included anyway";
    const isSpare = misled.wrongly === "taken" && misled.branch.conditional.branches.length === 1;
    return isSpare && onlyDeclares(context.project, directive) ? "a spare header does no harm" : undefined;
  }
  const isVoid = directive instanceof MacroDirective && !isSatisfiable(and(misled.where, defined(directive.name)));
  return isVoid ? "there is nothing for it to undefine" : undefined;
}

function whyIdleStatement(statement: string, misled: Misled, context: CheckContext): string | undefined {
  const { branch, wrongly } = misled;
  if (/^\( void \) \w+ $/.test(statement)) return "only the compiler's warnings depend on it";
  // In a test, an assertion is the point.
  if (wrongly === "skipped" && ASSERTION.test(statement) && !isTestPath(branch.file.path))
    return "only an assertion is skipped";
  if (wrongly === "taken" && statement.startsWith("enum ") && statement.includes(` ${misled.macro} `))
    return "it declares the name itself";
  const declared = wrongly === "taken" ? PROTOTYPE.exec(statement)?.[1] : undefined;
  const isRightlyGuarded =
    declared !== undefined &&
    testingMacro(context.project, misled).some((file) => mentionsIn(file, declared, branch, context) > 0);
  return isRightlyGuarded ? "a spare prototype does no harm" : undefined;
}

/**
 * Why each line of a branch changes nothing where the slip misleads it, by what the code around it happens to do.
 * Undefined if one of them may. Empty for a block with no lines.
 */
export function whyIdle(misled: Misled, context: CheckContext): string[] | undefined {
  const { branch, where } = misled;
  const { literal } = conditionsOf(context.project);
  const all = linesOf(branch, context);
  if (!all || all.length > LONGEST_IDLE_BLOCK) return undefined;
  const isReached = ({ line }: BlockLine): boolean => {
    const innermost = branch.file.branchAtLine(line)!;
    const inner = [innermost, ...innermost.ancestors].filter((each: Branch) => branch.contains(each));
    return inner.length === 0 || isSatisfiable(and(where, allOf(inner.map((each) => literal.taken(each)))));
  };
  const lines = all.filter(({ isConditional }) => !isConditional);
  const reached = lines.filter(isReached);
  if (reached.length === 0) return lines.length > 0 ? ["nothing in it is for that configuration"] : [];
  const code = reached.flatMap(({ directive, text }) => (directive ? [] : `${text} `)).join("");
  const reasons = [
    ...reached.filter(({ directive }) => directive).map((line) => whyIdleDirective(line, misled, context)),
    ...code
      .split("; ")
      .flatMap((statement) => (statement === "" ? [] : [whyIdleStatement(statement, misled, context)])),
  ];
  return reasons.every((reason) => reason !== undefined) ? reasons : undefined;
}
