import { COMPILER_VERSIONS } from "../../knowledge/compiler-versions.ts";
import { Branch, Define } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { findCounterexample } from "../availability/counterexample.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { inWords, witnessOf } from "../availability/witness.ts";
import type { Comparison } from "../conditions/comparisons.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, anyOf, defined, not, TRUE } from "../conditions/formula.ts";
import { whereDecisive } from "../conditions/macro-references.ts";
import { isDerived } from "../declarations/settable-options.ts";
import { isInteger } from "../conditions/value.ts";

/** A predefined macro of the one compiler whose version is compared, if the compared macro is 0 without it. */
function versionBehind(project: Project, { leaf, at }: Comparison): string | undefined {
  const macros: string[] = [];
  for (const { term } of conditionsOf(project).defaults.valueOf(leaf, at)) {
    if (isInteger(term) ? term.value !== 0n : term.arithmetic && term.arithmetic.whenUndefined?.value !== 0n)
      return undefined;
    if (!isInteger(term)) macros.push(...(term.arithmetic?.macros ?? [term.variable]));
  }
  const [compiler, other] = new Set(macros.map((macro) => COMPILER_VERSIONS.get(macro) ?? ""));
  return compiler && other === undefined ? macros[0] : undefined;
}

/** The profiles of other compilers, on which the compared macro is 0. */
const whereZero = (project: Project, { leaf, at }: Comparison): ProfileSet =>
  profileSetsOf(project).byDefault(not(conditionsOf(project).defaults.truthOf(leaf, at)));

function guardedBy({ at, node }: Comparison, guard: string): Fix {
  const guarded = `${guard} && ${textOf(at, node)}`;
  const edits = [replace(at, node, at instanceof Branch && at.condition === node ? guarded : `(${guarded})`)];
  return { description: `Test ${guard} first`, edits, confident: false };
}

const isUpperBound = ({ operator, value, around }: Comparison): boolean =>
  operator.startsWith("<") && value > 1 && !around.some(({ kind }) => kind === "unary");

/** The project's own macro is usually defined everywhere, so only its value tells. */
const guardOf = ({ name }: Comparison): string => (COMPILER_VERSIONS.has(name) ? `defined(${name})` : name);

/** A compiler that lacks a GNU extension needs the same stand-in as an old GCC does, or goes without as that does. */
function suppliesStandIn({ at, name }: Comparison): boolean {
  if (!(at instanceof Branch) || COMPILER_VERSIONS.get(name) !== "GCC") return false;
  const isLadder = at.conditional.branches.length > 1;
  return at.contents.some((directive) =>
    directive instanceof Define ? isLadder || directive.body.length === 0 : directive.kind === "undef",
  );
}

/**
 * Whether being taken for an old release is likely to hurt. MinGW has the C library of an old MSVC, so its stand-ins suit it,
 * and what gets round a bug in a compiler that the project does not build with is mostly plain code that suits any.
 */
function isHarmful(project: Project, comparison: Comparison, misled: ProfileSet): boolean {
  const { at } = comparison;
  const sets = profileSetsOf(project);
  const reaching = sets.members(misled & sets.possible(conditionsOf(project).defaults.presence(at)));
  const onlyRenames =
    at instanceof Branch &&
    at.contents.some((inner) => inner instanceof Define && inner.body[0]?.text === `_${inner.name}`);
  const isBuiltWith = COMPILER_VERSIONS.get(versionBehind(project, comparison)!) !== "Intel C++";
  const hasDirectives = !(at instanceof Branch) || at.contents.length > 0;
  return (
    !(onlyRenames && reaching.every(({ toolchain }) => toolchain?.system === "windows")) &&
    (isBuiltWith || hasDirectives)
  );
}

/** Finds `GCC_VERSION < 409`, which every compiler but GCC passes too. */
export function judgeAbsentCompiler(project: Project, comparison: Comparison): Problem | undefined {
  const { at, file, name, node, around } = comparison;
  if (!isUpperBound(comparison) || /minor|patch/i.test(name) || suppliesStandIn(comparison)) return undefined;
  // `defined(V) && V < 5` is how nearly all of them are written, and takes no reasoning.
  const operands = around.flatMap((outer) => (outer.kind === "and" ? outer.operands : []));
  if (operands.some((operand) => operand.kind === "defined" && operand.token.text === name)) return undefined;
  const { defaults } = conditionsOf(project);
  const macro = versionBehind(project, comparison);
  const decisive = macro && whereDecisive(defaults, comparison, node);
  if (!macro || !decisive) return undefined;
  const on = whereZero(project, comparison);
  const found = findCounterexample(project, { at, isInside: at instanceof Branch, when: decisive, on });
  // An option that the sources derive from the compiler's name is this test's guard, and no user sets it.
  if (!found || Object.keys(found.defines).some((option) => isDerived(project, option))) return undefined;
  const guard = guardOf(comparison);
  return {
    at,
    span: node,
    severity: isHarmful(project, comparison, on) ? undefined : "note",
    habit: at.text.trim(),
    name,
    message: `${code(name)} reads as 0 on ${inWords(found, file)}, which therefore counts as an old ${COMPILER_VERSIONS.get(macro)} here`,
    help: `test ${code(guard)} first`,
    fix: at instanceof Branch || guard === name ? guardedBy(comparison, guard) : undefined,
    witness: witnessOf(project, found, "silently-on", name),
    slip: at instanceof Branch ? { branch: at, wrongly: "taken" } : undefined,
  };
}

/** Finds an `#error` that a compiler's version leads to on a toolchain that CI names, or on a Clang that poses as GCC. */
export function judgeRefusal(project: Project, comparison: Comparison): Problem | undefined {
  const { at, file, name, node } = comparison;
  if (!(at instanceof Branch)) return undefined;
  const errors = at.conditional.branches
    .slice(at.position)
    .flatMap((branch) => branch.contents.filter(({ kind, parent }) => kind === "error" && parent === branch));
  const macro = errors.length > 0 ? versionBehind(project, comparison) : undefined;
  const { defaults } = conditionsOf(project);
  const when = macro && whereDecisive(defaults, comparison, node);
  if (!macro || !when) return undefined;

  const sets = profileSetsOf(project);
  const absent = whereZero(project, comparison);
  const posing = COMPILER_VERSIONS.get(macro) === "GCC" ? sets.regardless(defined("__clang__")) & ~absent : 0n;
  const named = sets.where(({ isNamed }) => isNamed);
  const includers = project.includes.includers(file).map((include) => defaults.presence(include));
  const isRead = includers.length > 0 ? anyOf(includers) : TRUE;
  for (const error of errors) {
    // Where the comparison fails for want of the macro, the `#error` is about more than a version.
    const isAboutVersion = isUpperBound(comparison) && error.parent === at ? sets.all : ~absent;
    const on = (named | posing) & isAboutVersion & sets.byDefault(and(isRead, when, defaults.presence(error)));
    const found = on === 0n ? undefined : findCounterexample(project, { at: error, on });
    if (!found) continue;
    const bit = sets.of(found.profile);
    const guard = bit & posing ? "!defined(__clang__)" : bit & absent ? guardOf(comparison) : undefined;
    const cause =
      bit & posing
        ? `Clang reports itself as GCC ${sets.stateOn(found.profile, "__GNUC__")}.${sets.stateOn(found.profile, "__GNUC_MINOR__")} in every release`
        : bit & absent
          ? `${code(name)} reads as 0 on other compilers than ${COMPILER_VERSIONS.get(macro)}`
          : "this test refuses a compiler that the project builds with";
    return {
      at,
      span: node,
      // The other parts of the version in this condition lead to the same `#error`.
      alsoAt: at,
      name,
      message: `${cause}, so the ${code("#error")} on line ${error.line} stops the build on ${inWords(found, file)}`,
      help: guard
        ? `apply this bound only where ${code(guard)}`
        : "correct the bound, or take that compiler out of CI and the settings",
      fix:
        guard !== undefined && isUpperBound(comparison) && error.parent === at
          ? guardedBy(comparison, guard)
          : undefined,
      witness: witnessOf(project, found, "does-not-compile"),
    };
  }
  return undefined;
}
