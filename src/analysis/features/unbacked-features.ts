import { standardHeaderNames } from "../../knowledge/standard-headers.ts";
import { Include, type Branch, type Define, type SourceFile } from "../../syntax/directive.ts";
import { anyOf, not, type Formula } from "../conditions/formula.ts";
import { featureBranchesOf } from "./feature-branches.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { groupBy } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, languageOf } from "../../index/source-paths.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import { isNewHeader, macroProvision, type Provision } from "./provisions.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** What a file may provide only if a feature exists. Aliases are code, so they are found only when it is read. */
export type UnbackedFeature = { readonly file: SourceFile } & (
  { readonly header: string } | { readonly define: Define } | { readonly aliasesIn: readonly Branch[] }
);

const lacksElse = ({ conditional }: Branch): boolean => conditional.branches.at(-1)!.kind !== "else";

/** Whether another branch of its conditional includes a header. */
function hasSubstitute(branch: Branch): boolean {
  return branch.conditional.branches.some(
    (other) => other !== branch && other.contents.some((directive) => directive instanceof Include),
  );
}

const namesFeature = ({ tokens }: Branch): boolean =>
  tokens.some(({ text }) => /^__(?:cpp_|cplusplus|has_include)/.test(text));

const isShort = ({ line, closingLine }: Branch): boolean => closingLine - line <= 3;

function mayHoldAlias(branch: Branch): boolean {
  return branch.closingLine - branch.line > branch.endRow - branch.row && languageOf(branch.file.path) !== "c";
}

export function whereProvided(project: Project, branches: Provision["branches"]): Formula {
  return anyOf(branches.map((branch) => conditionsOf(project).defaults.inside(branch)));
}

/** Whether the file includes a header under a condition, as it would the header of an alias that it shares. */
function mayShareAliases({ includes }: SourceFile): boolean {
  return includes.some((include) => !isUnconditional(include) && isNewHeader(include.header?.name ?? ""));
}

/** Whether this is the first definition of a macro that code uses, and that nothing but its file defines. */
function isSoleSource(project: Project, define: Define): boolean {
  const { name, file } = define;
  if (!project.macros.isUsed(name)) return false;
  const all = project.macros.definitions(name);
  return (
    all.find((one) => one.file === file) === define &&
    all.every((other) => other.file === file || other.file.generated) &&
    originOutsideSources(project, name) === undefined
  );
}

/** Whether the shape of its conditionals shows that a macro has a fallback, as it nearly always does. */
function hasPlainFallback(project: Project, { name, file }: Define, features: ReadonlySet<Branch>): boolean {
  const all = project.macros.definitions(name).filter((define) => define.file === file);
  const asksForIt = new Set(project.macros.tests(name).map(({ branch }) => branch));
  const gatesOf = ({ ancestors }: Define): Branch[] =>
    ancestors.filter((one) => features.has(one) && !asksForIt.has(one));
  const isComplete = (gate: Branch): boolean =>
    !lacksElse(gate) && gate.conditional.branches.every((branch) => all.some((define) => branch.contains(define)));
  const gates = all.map(gatesOf);
  return gates.some((around) => around.length === 0) || gates.flat().every(isComplete);
}

export function* unbackedFeaturesIn(focus: Focus): Generator<UnbackedFeature> {
  const { project } = focus;
  const { branches, defines } = featureBranchesOf(project);
  const hasNoFallback = (branch: Branch | undefined): boolean =>
    branch !== undefined &&
    branches.has(branch) &&
    [branch, ...branch.ancestors].every((one) => lacksElse(one) || !branches.has(one));
  for (const header of standardHeaderNames().filter(isNewHeader)) {
    for (const [file, all] of groupBy(project.includes.outside.get(header) ?? [], ({ file }) => file)) {
      if (all.every(({ parent }) => hasNoFallback(parent) && !hasSubstitute(parent!))) yield { file, header };
    }
  }
  for (const define of defines) {
    if (focus.has(define.file) && isSoleSource(project, define) && !hasPlainFallback(project, define, branches))
      yield { file: define.file, define };
  }
  const withCode = [...branches].filter(
    (branch) => focus.has(branch.file) && mayHoldAlias(branch) && hasNoFallback(branch),
  );
  for (const [file, aliasesIn] of groupBy(withCode, ({ file }) => file)) {
    // Reading code is costly, so only the likely files are read.
    if (mayShareAliases(file) || aliasesIn.some((branch) => namesFeature(branch) || isShort(branch)))
      yield { file, aliasesIn };
  }
}

/** The files whose code may need it. */
export function usersOf(project: Project, feature: UnbackedFeature): SourceFile[] {
  const { includes, macros } = project;
  const { file } = feature;
  const isAsPublic = ({ path }: SourceFile): boolean => !isTestOrExamplePath(path) || isTestOrExamplePath(file.path);
  if ("define" in feature) {
    const { name, branches } = macroProvision(project, feature.define);
    if (profileSetsOf(project).byDefault(not(whereProvided(project, branches))) === 0n) return [];
    return macros.filesUsing(name).filter((user) => isAsPublic(user) && includes.reaches(user, file));
  }
  const isShared = "header" in feature || mayShareAliases(file);
  const includers = isShared ? includes.includers(file) : [];
  return [file, ...includers.map((include) => include.file).filter(isAsPublic)];
}
