import { Branch, Define } from "../../syntax/directive.ts";
import type { Expression } from "../../syntax/expression.ts";
import { and, assign, not } from "../conditions/formula.ts";
import { isInteger } from "../conditions/value.ts";
import { findToolchain } from "../availability/supported-toolchains.ts";
import type { Project } from "../../index/project.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import type { Comparison } from "../conditions/comparisons.ts";
import { COMPILERS, GCC, MSVC, type Compiler } from "./compiler-macros.ts";
import { contextOf, whereDecisive } from "../conditions/readings.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** Much code for Windows is built by MSVC alone, so MinGW is no evidence. */
const OFF_WINDOWS = new Map(["_WIN32", "_WIN64", "WIN32"].map((name) => [name, undefined]));

const MOST_REPEATS = 3;

/** The one compiler whose version the macro is, where it is 0 on all others. */
function compilerBehind(project: Project, { leaf, at }: Comparison): Compiler | undefined {
  const conditions = conditionsOf(project);
  const macros: string[] = [];
  for (const { term } of conditions.defaults.valueOf(leaf, at)) {
    if (isInteger(term) ? term.value !== 0n : term.arithmetic && term.arithmetic.whenUndefined?.value !== 0n)
      return undefined;
    if (!isInteger(term)) macros.push(...(term.arithmetic?.macros ?? [term.variable]));
  }
  return COMPILERS.find(
    ({ versionMacros }) => macros.length > 0 && macros.every((name) => versionMacros.includes(name)),
  );
}

/** `defined(V) && V < 5` is how nearly all of them are written, and takes no reasoning. */
function isPlainlyGuarded({ around, name }: Comparison): boolean {
  const isGuard = (operand: Expression): boolean => operand.kind === "defined" && operand.token.text === name;
  return around.some((outer) => outer.kind === "and" && outer.operands.some(isGuard));
}

/** A compiler that lacks an extension needs the same stand-in as an old version does. */
function suppliesStandIn({ at }: Comparison): boolean {
  if (!(at instanceof Branch)) return false;
  const isLadder = at.conditional.branches.length > 1;
  return at.contents.some((directive) => directive instanceof Define && (isLadder || directive.body.length === 0));
}

/** Whether it repeats a condition that its file has many times. One comment on such a habit is enough. */
function isRepeatInFile({ at, file }: Comparison): boolean {
  const copies = file.branches.filter(({ text }) => text.trim() === at.text.trim());
  return copies.length > MOST_REPEATS && copies[0] !== at;
}

function fixFor({ at, node, name }: Comparison, guard: string): Fix | undefined {
  if (!(at instanceof Branch) && guard !== name) return undefined;
  const guarded = `${guard} && ${textOf(at, node)}`;
  const edits = [replace(at, node, at instanceof Branch && at.condition === node ? guarded : `(${guarded})`)];
  return { description: `Test ${guard} first`, edits, confident: false };
}

/** Finds `GCC_VERSION < 409`, which every compiler but GCC passes too. */
export function judgeAbsentCompiler(project: Project, comparison: Comparison): Problem | undefined {
  const { at, file, name, node, around } = comparison;
  if (around.some((outer) => outer.kind === "unary")) return undefined;
  if (isPlainlyGuarded(comparison)) return undefined;
  const compiler = compilerBehind(project, comparison);
  if (!compiler || compiler.spelling.test(file.path)) return undefined;
  const isPredefined = compiler.versionMacros.includes(name);
  if (isPredefined && (/minor|patch/i.test(name) || (compiler !== MSVC && suppliesStandIn(comparison))))
    return undefined;
  // Nearly every compiler but MSVC defines `__GNUC__`.
  if (isPredefined && compiler === GCC && project.macros.tests("_MSC_VER").length === 0) return undefined;

  const { defaults } = conditionsOf(project);
  const decisive = whereDecisive(defaults, comparison, node);
  if (!decisive) return undefined;
  const misled = and(contextOf(defaults, at), decisive, not(defaults.truthOf(comparison.leaf, at)));
  const other = findToolchain(
    project,
    file,
    compiler === MSVC ? assign(misled, OFF_WINDOWS) : misled,
    ({ age }) => age === "current",
  );
  if (!other) return undefined;
  // The project's own macro is usually defined everywhere, so only its value tells.
  const guard = isPredefined ? `defined(${name})` : name;
  return {
    at,
    span: node,
    severity: isRepeatInFile(comparison) ? "note" : undefined,
    name,
    message: `${code(name)} reads as 0 on other compilers, so ${other.name} counts as an old ${compiler.name} here`,
    help: `test ${code(guard)} first`,
    fix: fixFor(comparison, guard),
  };
}
