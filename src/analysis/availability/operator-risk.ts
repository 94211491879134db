import type { ProbeOperator } from "../../knowledge/probes.ts";
import type { Directive, SourceFile } from "../../syntax/directive.ts";
import { atomsOf, type Formula } from "../conditions/formula.ts";
import { hasOperator, type Toolchain } from "./sample-toolchains.ts";
import { findToolchain } from "./supported-toolchains.ts";
import { Supply } from "../../index/includes/supply.ts";
import { groupBy, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Severity } from "../../diagnostics/diagnostic.ts";
import { foreignIncludesOf } from "./foreign-includes.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** In a smaller tree, no word of MSVC says little about whether it is supported. */
const TELLING_SIZE = 20;
/** Vendored code brings a few tests of `_MSC_VER` into any large tree. */
const MSVC_FILE_SHARE = 0.01;
const FILES_OF_A_HABIT = 5;
const VERSION_MACROS = { __GNUC__: "gcc", _MSC_VER: "msvc" } as const;

export interface Risk {
  readonly toolchain: Toolchain;
  readonly severity: Severity;
}

const suppliesOf = memoize((project: Project) => ({
  shims: memoizeByKey((name: string) => new Supply(project.includes, project.macros.definitions(name))),
  foreign: lazy(() => new Supply(project.includes, foreignIncludesOf(project))),
}));

function isShimmed(project: Project, { name }: ProbeOperator, at: Directive): boolean {
  if (project.build.definitionsOf(name).length > 0 || project.isKnownMacro(name)) return true;
  return project.macros.definitions(name).length > 0 && suppliesOf(project).shims(name).mayReach(at);
}

const maySupportMsvc = memoize(({ build, macros, sources }: Project): boolean => {
  const testers = new Set(macros.tests("_MSC_VER").map(({ file }) => file));
  return sources.length < TELLING_SIZE || build.targetsMsvc || testers.size >= MSVC_FILE_SHARE * sources.length;
});

/** A tree that calls an operator bare in many files, and has no shim, has long needed a compiler that has it. */
function isTakenForGranted({ macros }: Project, { name }: ProbeOperator): boolean {
  if (macros.definitions(name).length > 0) return false;
  const byFile = [...groupBy(macros.tests(name), ({ file }) => file).values()];
  const bare = byFile.filter((tests) => tests.every(({ form }) => form === "call")).length;
  return bare >= FILES_OF_A_HABIT && 2 * bare > byFile.length;
}

/** Whether the file tells apart releases that are all older than the operator, as `_MSC_VER >= 1600` does. */
function catersToOlder(project: Project, file: SourceFile, { compilers }: ProbeOperator): boolean {
  return file.tests.some(({ name, branch, form }) => {
    if (form !== "value" || (name !== "__GNUC__" && name !== "_MSC_VER")) return false;
    const first = compilers[VERSION_MACROS[name]] ?? Infinity;
    return atomsOf(conditionsOf(project).literal.of(branch)).some(
      (atom) => atom.kind === "atLeast" && atom.variable === name && atom.bound > 1 && atom.bound < first,
    );
  });
}

/**
 * A supported toolchain that lacks the operator and still meets a call of it, with no shim. `isGuardedInLine` is for
 * `defined(OP) && OP(x)`, whose author meant to support such toolchains.
 */
export function riskOf(
  project: Project,
  operator: ProbeOperator,
  { at, reached, isGuardedInLine }: { at: Directive; reached: Formula; isGuardedInLine: boolean },
): Risk | undefined {
  const find = (wanted: (toolchain: Toolchain) => boolean): Toolchain | undefined =>
    findToolchain(project, at.file, reached, (one) => !hasOperator(one, operator) && wanted(one));
  // GCC 4 and Visual Studio 2015, which are also all that lack `__has_include`.
  const isBygone = ({ age, library }: Toolchain): boolean => age === "old" && library < 2017;
  const isOfConcern = (one: Toolchain): boolean =>
    one.compiler !== "msvc" || isGuardedInLine || maySupportMsvc(project);

  const inUse =
    find((one) => !isBygone(one) && one.compiler !== "msvc") ?? find((one) => !isBygone(one) && isOfConcern(one));
  const toolchain = inUse ?? find((one) => isBygone(one) && isOfConcern(one));
  if (!toolchain || isShimmed(project, operator, at)) return undefined;
  if (operator.name === "__has_include") {
    return { toolchain, severity: isGuardedInLine && catersToOlder(project, at.file, operator) ? "warning" : "note" };
  }
  if (isGuardedInLine) return { toolchain, severity: "warning" };
  if (suppliesOf(project).foreign().mayReach(at)) return undefined;
  const isMsvcStillMet = toolchain.compiler === "msvc" && maySupportMsvc(project);
  const matters = (inUse !== undefined || isMsvcStillMet) && !isTakenForGranted(project, operator);
  return { toolchain, severity: matters ? "warning" : "note" };
}
