import { LANGUAGE_VERSIONS } from "../knowledge/language-standards.ts";
import { featureMacro } from "../knowledge/feature-macros.ts";
import { Branch } from "../syntax/directive.ts";
import { compare } from "../syntax/evaluation.ts";
import type { Token } from "../syntax/lexer.ts";
import { literalValue } from "../syntax/literals.ts";
import { atomsOf } from "../analysis/conditions/formula.ts";
import { isInteger } from "../analysis/conditions/value.ts";
import { editDistance } from "../analysis/spelling/edit-distance.ts";
import type { Project } from "../index/project.ts";
import { replace, textOf, type Span } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { asComparison, isEquality, thresholdOf, type Comparison } from "../analysis/conditions/comparisons.ts";
import { VERSION_BESIDE_FLAG, VERSION_SCALES } from "../knowledge/compiler-versions.ts";
import { languageMacrosBehind, languageWrappers } from "../analysis/conditions/language-versions.ts";
import { expansionsOf, referencesTo, type MacroReference } from "../analysis/conditions/macro-references.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** Every value has the form YYYYMM. One after the last date may belong to a paper that the tables lack. */
const [FIRST_DATE, LAST_SETTLED_DATE, LAST_DATE] = [198_900, 202_311, 209_912];
/** `> 0` asks whether a macro is defined, `> 1` whether it is more than old GCC's 1, and `> 100` whether it is a version at all. */
const SANITY_BOUND = /^(?:-\d+|[012]|10{2,})$/;
const YEARS_OF_STANDARDS = /^(?:19|20)?(\d\d)$|^(?:19|20)(\d\d)/;

const isOffScale = (value: number): boolean =>
  !SANITY_BOUND.test(String(value)) && (value < FIRST_DATE || value > LAST_DATE);

/** The value that was meant: that of the year which the number names, or else the only one a slip away. */
function meantValue(macro: string, written: number): { value: number; isSure: boolean } | undefined {
  const standards = LANGUAGE_VERSIONS.get(macro)?.standards;
  const values = standards ? [...standards.keys()] : featureMacro(macro)!.values;
  const digits = String(written);
  const year = YEARS_OF_STANDARDS.exec(digits)?.slice(1).join("");
  const ofYear = values.filter((value) => (standards?.get(value)?.slice(-2) ?? String(value).slice(2, 4)) === year);
  const near = values.filter((value) => editDistance(String(value), digits, 1) <= 1);
  const [value, rival] = near.length === 1 ? near : ofYear.length > 0 ? ofYear : values;
  if (value === undefined || rival !== undefined) return undefined;
  return { value, isSure: ofYear.includes(value) || (near.length === 1 && ofYear.length === 0) };
}

function aboutDate({ at }: MacroReference, macro: string, span: Span, written: number): Omit<Problem, "message"> {
  const meant = meantValue(macro, written);
  const values = [...(LANGUAGE_VERSIONS.get(macro)?.standards.keys() ?? featureMacro(macro)!.values)];
  if (!meant) return { at, span, name: macro, help: `compare with one of its values: ${values.join(", ")}` };
  const suggestion = `${meant.value}L`;
  const standard = LANGUAGE_VERSIONS.get(macro)?.standards.get(meant.value);
  const edits = [replace(at, span, suggestion)];
  const fix = { description: `Compare with ${suggestion}`, edits, confident: meant.isSure };
  return {
    at,
    span,
    name: macro,
    suggestion,
    help: `write ${code(suggestion)}${standard ? ` for ${standard}` : ""}`,
    fix,
  };
}

function always({ at, node, operator, value }: Comparison, realValue: number): string {
  return `${code(textOf(at, node))} is always ${compare(realValue, operator, value)}`;
}

function judgeDate(comparison: Comparison, macro: string): Problem | undefined {
  const { constant, value, operator } = comparison;
  const language = LANGUAGE_VERSIONS.get(macro);
  const values = language ? [...language.interim, ...language.standards.keys()] : featureMacro(macro)!.values;
  const newest = values.at(-1);
  if (newest === undefined) return undefined;
  const threshold = thresholdOf(comparison);
  const problem = (reason: string): Problem => ({
    ...aboutDate(comparison, macro, constant, value),
    message: `${always(comparison, newest)} where ${code(macro)} is defined: ${reason}`,
  });

  if (isOffScale(value)) return problem("its value is a year and a month, as in 201703");
  if (value > LAST_SETTLED_DATE || value < FIRST_DATE) return undefined;
  if (isEquality(comparison)) return values.includes(value) ? undefined : problem(`it is never ${value}`);
  if (language || threshold <= newest) return undefined;
  const passed = problem(`its highest value in any standard is ${newest}`);
  if (value > newest) return passed;
  // `> newest` may be waiting for the next revision.
  const help = `write ${code(operator === ">" ? ">=" : "<")}, unless the test is for a revision that is yet to come`;
  return { at: comparison.at, span: comparison.node, name: macro, severity: "warning", message: passed.message, help };
}

function judgeCompilerVersion(comparison: Comparison): Problem | undefined {
  const { at, name, leaf, constant, value } = comparison;
  const version = VERSION_BESIDE_FLAG.get(name);
  if (version !== undefined && value > 1) {
    const message = `${always(comparison, 1)}: ${code(name)} is 1 in every version`;
    const fix = { description: `Compare ${version}`, edits: [replace(at, leaf.token, version)], confident: false };
    const help = `compare ${code(version)}`;
    return { at, span: leaf.token, name, suggestion: version, severity: "warning", message, help, fix };
  }
  const scale = VERSION_SCALES.get(name);
  // A run of nines stands for "every version so far".
  if (!scale || SANITY_BOUND.test(String(value)) || /^9+$/.test(String(value))) return undefined;
  if (value >= scale.lowest && value <= scale.highest) return undefined;
  const message = `${always(comparison, scale.highest)} where ${code(name)} is defined: the number is on another scale`;
  return { at, span: constant, name, severity: "warning", message, help: `write ${scale.form}` };
}

/** `AT_LEAST(2017)`, where the macro compares its argument with the language's version. */
function judgeCall(project: Project, reference: MacroReference, argument: Token): Problem | undefined {
  const written = Number(literalValue(argument)?.value ?? 0);
  if (!isOffScale(written)) return undefined;
  const { at, leaf } = reference;
  const compared = atomsOf(conditionsOf(project).defaults.truthOf(leaf, at)).find(
    (atom) => atom.kind === "atLeast" && LANGUAGE_VERSIONS.has(atom.variable) && [0, 1].includes(atom.bound - written),
  );
  if (!compared) return undefined;
  const message = `${code(textOf(at, leaf))} is the same in every standard: it compares ${written} with ${code(compared.variable)}, which is a year and a month`;
  return { ...aboutDate(reference, compared.variable, argument, written), message };
}

function judge(reference: MacroReference, { project }: CheckContext): Problem | undefined {
  const { at, leaf } = reference;
  if (leaf.kind === "call") {
    return leaf.arguments.flat().flatMap((argument) => judgeCall(project, reference, argument) ?? [])[0];
  }
  const comparison = asComparison(reference);
  if (!comparison) return undefined;
  const { name } = comparison;
  if (VERSION_BESIDE_FLAG.has(name) || VERSION_SCALES.has(name)) return judgeCompilerVersion(comparison);
  if (!featureMacro(name) && !isEquality(comparison) && !isOffScale(comparison.value)) return undefined;
  // A wrapper may give a value of its own to a standard that has none.
  const isOwnValue = conditionsOf(project)
    .defaults.valueOf(leaf, at)
    .some(({ term }) => isInteger(term) && Number(term.value) === comparison.value);
  if (isOwnValue) return undefined;
  const [macro] = featureMacro(name) ? [name] : languageMacrosBehind(project, leaf, at).sort().reverse();
  return macro === undefined ? undefined : judgeDate(comparison, macro);
}

export const impossibleValue: Rule<MacroReference> = {
  id: "impossible-value",
  severity: "error",
  summary: "A version macro is compared with a number that it can never have or cross.",
  why:
    "`__cplusplus`, `__STDC_VERSION__` and the feature-test macros hold a year and a month, so `>= 2017` is true in every " +
    "standard and `== 201700L` in none. A feature-test macro holds the date of its paper, which is earlier than that of " +
    "its standard. A compiler's version on the wrong scale, such as `_MSC_VER >= 19` or `__clang__ >= 10`, is a warning.",
  silentOn: [
    "thresholds between real values, such as `> 201703L` and `< 201704`",
    "values that compilers reported for drafts",
    "plausible dates that are newer than the tables",
    "comparisons with 0 or 1, which ask whether the macro is defined",
  ],
  fixable: true,
  example: {
    wrong: { "oak.hpp": "#if __cplusplus >= 2017\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n" },
    right: { "oak.hpp": "#if __cplusplus >= 201703L\n#define OAK_NODISCARD [[nodiscard]]\n#endif\n" },
  },

  select({ project, focus }) {
    const read = [...focus.tested.keys(), ...expansionsOf(project).bodiesWith.keys()];
    const features = read.filter((name) => name.startsWith("__cpp_") && featureMacro(name));
    const names = [...languageWrappers(project), ...features, ...VERSION_BESIDE_FLAG.keys(), ...VERSION_SCALES.keys()];
    return [...new Set(names)].flatMap((name) => referencesTo(focus, name));
  },

  check(reference, context) {
    const { at } = reference;
    const problem = judge(reference, context);
    if (problem) context.report({ ...problem, slip: at instanceof Branch ? { branch: at } : undefined });
  },
};
