import { featureMacro } from "../../knowledge/feature-macros.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";
import { Branch } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { replace, textOf } from "../../diagnostics/ranges.ts";
import type { CheckContext, Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { inWords, standardOfYear, witnessOf } from "../availability/witness.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { variablesOf } from "../conditions/formula.ts";
import type { FaultyGate } from "./faulty-gates.ts";
import { sinceOf } from "./gate-kinds.ts";
import type { LibraryUse } from "./library-uses.ts";
import { includeVersionAbove, versionHeaderOf } from "./version-header.ts";

const ONLY_ABOUT_FEATURES = /^(?:__cplusplus|_MSVC_LANG|_HAS_CXX\d\d|__has_include)/;

/** The feature-test macro that proves a use, and the condition that reads it. */
function rightTestFor({ name, header }: LibraryUse): { macro: string; condition: string } | undefined {
  const macro = name ? name.feature?.macro : standardHeader(header)?.featureMacros[0];
  if (macro === undefined) return undefined;
  const value = name?.feature?.value ?? 0;
  const isFirst = value <= (featureMacro(macro)?.values[0] ?? 0);
  return { macro, condition: isFirst ? `defined(${macro})` : `defined(${macro}) && ${macro} >= ${value}L` };
}

function lacksVersionHeader(project: Project, at: Branch, macro: string): boolean {
  const version = versionHeaderOf(project);
  return (version.defining(macro) & ~profileSetsOf(project).byDefault(version.itself().before(at))) !== 0n;
}

function fixFor(
  { at, asks, use, others, found }: FaultyGate,
  macro: string,
  condition: string,
  context: CheckContext,
): Fix | undefined {
  if (!(at instanceof Branch) || !at.condition) return undefined;
  const { project } = context;
  const { defaults } = conditionsOf(project);
  const sets = profileSetsOf(project);
  const isNegative = (sets.byDefault(defaults.of(at)) & sets.of(found.profile)) === 0n;
  const right = !isNegative ? condition : condition.includes(" ") ? `!(${condition})` : `!${condition}`;
  const isReplaced = [...variablesOf(defaults.of(at))].every((name) => name === asks || ONLY_ABOUT_FEATURES.test(name));
  const written = at.kind.endsWith("def")
    ? `${at.kind.endsWith("ndef") ? "!" : ""}defined(${at.tokens[0]!.text})`
    : textOf(at, at.condition);
  const kept = at.condition.kind === "or" || at.condition.kind === "ternary" ? `(${written})` : written;
  const text = isReplaced ? right : isNegative ? `${kept} || ${right}` : `${kept} && ${right}`;
  const edit = replace(
    at,
    { first: at.keyword!, last: at.tokens.at(-1)! },
    `${at.position === 0 ? "if" : "elif"} ${text}`,
  );
  // Sure only where the new test is true just where the old one was true and worked.
  const passes = sets.byDefault(defaults.parse(condition));
  const passed = isNegative ? sets.all & ~sets.possible(defaults.of(at)) : sets.byDefault(defaults.of(at));
  const worked = [use, ...others].reduce((set, { lacking }) => set & ~lacking, passed);
  return {
    description: `test ${code(macro)}`,
    edits: [...(lacksVersionHeader(project, at, macro) ? [includeVersionAbove(at, context)] : []), edit],
    confident:
      worked === (isReplaced ? passes : passes & passed) && (worked & ~versionHeaderOf(project).defining(macro)) === 0n,
  };
}

export const neededBy = ({ use }: FaultyGate): string => code(use.name?.name ?? `<${use.header}>`);

function effectOf({ at, use, found }: FaultyGate): string {
  const place = use.file === at.file ? `line ${use.line}` : code(`${use.file.path}:${use.line}`);
  const state = found.profile.header(use.header);
  const header = code(`<${use.header}>`);
  const lack =
    state === "missing"
      ? `there is no ${header}`
      : state === "error"
        ? `${header} is an error`
        : `${header} does not declare it`;
  return `${lack}, so ${use.define ? `${code(use.define.name)} is defined as if it worked` : `${place} does not compile`}`;
}

/** `mistake` says what the condition takes for granted. The rest says where that fails, and what to test instead. */
export function problemWith(gate: FaultyGate, mistake: string, context: CheckContext): Problem {
  const { at, token, use, found } = gate;
  const test = rightTestFor(use);
  const probe = `__has_include(<${use.header}>)`;
  const asFallback =
    found.profile.header(use.header) === "missing"
      ? `also require ${code(probe)}`
      : `require the standard that has it, ${standardOfYear(sinceOf(use))}`;
  // A test or an example is often given a newer standard than the project's oldest.
  const mayNeedNewerMode = isTestOrExamplePath(at.file.path) && found.profile.year < sinceOf(use);
  return {
    at,
    severity: mayNeedNewerMode ? "note" : undefined,
    span: gate.kind === "standard" && at instanceof Branch ? at.condition : token,
    name: use.header,
    suggestion: test?.macro,
    message: `${mistake}: on ${inWords(found)} ${effectOf(gate)}`,
    help: test ? `test ${code(test.condition)} instead, after ${code("<version>")} where that exists` : asFallback,
    fix: test && fixFor(gate, test.macro, test.condition, context),
    witness: witnessOf(context.project, found, use.define ? "silently-on" : "does-not-compile"),
  };
}
