import { featureMacro } from "../knowledge/feature-macros.ts";
import { probeOperator } from "../knowledge/probe-operators.ts";
import { foreignFamily, systemMacro } from "../knowledge/system-macros.ts";
import type { Branch, Directive } from "../syntax/directive.ts";
import { spell } from "../syntax/lexer.ts";
import { nearNames } from "../analysis/spelling/near-names.ts";
import type { Project } from "../index/project.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import { RULES } from "../settings/rule-list.ts";
import { code } from "../diagnostics/wording.ts";
import { UserError } from "../source/user-error.ts";
import { dependentsOf, optionsOf } from "../analysis/toolchains/dependencies.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import { tableProfilesOf, toolchainsOf } from "../analysis/toolchains/project-toolchains.ts";
import { projectValues, toolchainValues } from "../analysis/toolchains/values.ts";
import { explainHeader, explainStandardName } from "./explain-header.ts";
import { type Explanation, type MacroExplanation, sample, siteOf } from "./explanation.ts";
import { nearestName } from "../analysis/spelling/nearest-name.ts";
import { standardHeader } from "../knowledge/standard-headers.ts";
import { indexRevision, type ScanOptions } from "./scan.ts";
import { exclusionsIn } from "../settings/scope.ts";
import { isExplainable, HEADER, STANDARD_NAME } from "./explainable.ts";

const MOST_NAMES = 8;
const MOST_LEVELS = 8;
const MOST_EARLIER_BRANCHES = 2;

export interface ExplainOptions extends Omit<ScanOptions, "paths" | "failOn"> {
  /** A macro, a header, a name of the standard library, or the id of a rule. */
  readonly name: string;
}

/** The condition under which a branch is taken, or passed over. */
function conditionText({ kind, tokens, condition }: Branch, isTaken: boolean): string {
  const text = spell(tokens);
  if (kind.endsWith("def")) return `${kind.endsWith("ndef") === isTaken ? "!" : ""}defined(${text})`;
  if (isTaken) return text;
  if (condition?.kind === "unary" && condition.operator === "!" && text.startsWith("!")) return text.slice(1).trim();
  return condition && ("token" in condition || condition.parenthesized) ? `!${text}` : `!(${text})`;
}

function enclosingConditions({ ancestors }: Directive): string[] {
  const around = ancestors.filter(({ isGuard }) => !isGuard).slice(0, MOST_LEVELS);
  return around.toReversed().flatMap((branch) => {
    const earlier = branch.conditional.branches.slice(0, branch.position);
    const passed =
      earlier.length > MOST_EARLIER_BRANCHES
        ? [`none of the ${earlier.length} branches from line ${earlier[0]!.line} is taken`]
        : earlier.map((one) => code(conditionText(one, false)));
    return branch.kind === "else" ? passed : [...passed, code(conditionText(branch, true))];
  });
}

function outsideOf(project: Project, name: string): MacroExplanation["outside"] {
  const system = systemMacro(name);
  if (system) return { owner: system.owner, origin: system.origin };
  return project.isKnownMacro(name) ? { owner: "known-macros", origin: "settings" } : undefined;
}

function nearOf(project: Project, name: string): string[] {
  const rule =
    name === name.toLowerCase() || name.includes("-")
      ? nearestName(
          name,
          RULES.map(({ id }) => id),
        )
      : undefined;
  return rule ? [rule] : (nearNames(project, [name]).get(name) ?? []).slice(0, MOST_NAMES).map((near) => near.name);
}

function explainMacro(
  project: Project,
  name: string,
  profiles: readonly Profile[],
  isReviewed: (path: string) => boolean,
): MacroExplanation {
  const { macros, build, documents } = project;
  const switches = switchesOf(project);
  const readers = [...macros.tests(name).map(({ branch }) => branch), ...switches.readsOf(name).map(({ at }) => at)];
  const sources = { feature: featureMacro(name), probe: probeOperator(name), outside: outsideOf(project, name) };
  const isToolchains = sources.feature ?? sources.probe ?? /^(?:compiler|header)$/.test(sources.outside?.origin ?? "");
  const document = documents.offered().get(name) ?? documents.mentioned().get(name);
  const isKnown =
    Object.values(sources).some(Boolean) ||
    macros.directives(name).length + build.definitionsOf(name).length > 0 ||
    document !== undefined ||
    switches.options.has(name);
  const near = isKnown ? [] : nearOf(project, name);
  const family = isKnown || near.length > 0 ? undefined : foreignFamily(name);
  const controlled = new Set(dependentsOf(project, name).directives.map((directive) => directive.name));
  return {
    version: 1,
    kind: isKnown || family ? "macro" : "unknown",
    name,
    ...sources,
    ...(family && { outside: { owner: family, origin: "library" } }),
    document,
    definitions: sample(macros.directives(name), (one) => ({ ...siteOf(one), conditions: enclosingConditions(one) })),
    buildDefinitions: sample(build.definitionsOf(name), ({ path, line, kind }) => ({ path, line, kind })),
    tests: sample([...new Set(readers)], siteOf),
    options: [...new Set([...switches.optionsOf(name), ...optionsOf(project, name)])].slice(0, MOST_NAMES),
    controls: sample([...controlled], (one) => one),
    values:
      (isToolchains && !sources.probe ? toolchainValues(project, name, profiles) : undefined) ??
      projectValues(project, name, profiles, isReviewed),
    near,
  };
}

/** All that is known of a name in one revision of a tree, or of a rule. Throws a UserError for a bad name or tree. */
export async function explainName({ name, ...options }: ExplainOptions): Promise<Explanation> {
  if (!isExplainable(name))
    throw new UserError(`"${name.slice(0, 200)}" is not the name of a macro, a header, a rule or something in std`);
  const rule = RULES.find(({ id }) => id === name);
  if (rule) {
    const { id, severity, summary, why, silentOn, fixable, example } = rule;
    return { version: 1, kind: "rule", name, rule: { id, severity, summary, why, silentOn, fixable, example } };
  }
  const { project, settings, snapshot } = await indexRevision(options);
  const { profiles } = toolchainsOf(project);
  if (STANDARD_NAME.test(name)) return explainStandardName(name, profiles);
  // A shell takes the brackets of <span> for a redirection, so people leave them out.
  const isBareHeader =
    standardHeader(name) && !project.macros.tested.has(name) && project.macros.directives(name).length === 0;
  if (HEADER.test(name) || isBareHeader)
    return explainHeader(project, isBareHeader && !name.includes(".") ? `<${name}>` : name, profiles);
  const exclusionOf = await exclusionsIn({ project, snapshot }, settings);
  const isReviewed = (path: string): boolean => !exclusionOf(path);
  return explainMacro(project, name, tableProfilesOf(project), isReviewed);
}
