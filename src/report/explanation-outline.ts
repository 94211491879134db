import type { FeatureMacro } from "../knowledge/feature-macros.ts";
import type { ProbeOperator } from "../knowledge/probe-operators.ts";
import type { ExampleTree, RuleInfo } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { standardLabel } from "../analysis/toolchains/columns.ts";
import type { SupportRow } from "../analysis/toolchains/library-support.ts";
import type {
  Explanation,
  HeaderExplanation,
  MacroExplanation,
  Sample,
  StandardNameExplanation,
} from "../scan/explanation.ts";
import type { ValueTable } from "../analysis/toolchains/table.ts";
import { cellText, documentedNote } from "./toolchain-table.ts";

export interface Item {
  readonly place?: { readonly path: string; readonly line: number };
  readonly text: string;
}

/** An explanation's content, for any format. As in a finding's message, code stands between backticks. */
export type Block =
  | { readonly kind: "heading" | "paragraph"; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly Item[] }
  | { readonly kind: "table"; readonly head: readonly string[]; readonly rows: readonly (readonly string[])[] }
  | { readonly kind: "code"; readonly lines: readonly string[] };

const BUILD_KINDS = {
  flag: "passed to the compiler",
  generated: "written to a generated header",
  ci: "passed to the compiler by a CI job",
  variable: "a variable of the build",
};

const heading = (text: string): Block => ({ kind: "heading", text });
const paragraph = (text: string): Block => ({ kind: "paragraph", text });
const names = (list: readonly string[]): string => list.map(code).join(", ");

function sampleList<T>(title: string, { total, items }: Sample<T>, describe: (item: T) => Item): Block[] {
  if (total === 0) return [];
  const more = total > items.length ? [{ text: `and ${total - items.length} more` }] : [];
  return [heading(`${title} (${total})`), { kind: "list", items: [...items.map(describe), ...more] }];
}

function featureText({ name, scope, headers, values }: FeatureMacro): string {
  const all = name.startsWith("__cpp_lib_experimental_") ? headers : ["version", ...headers];
  const source =
    scope === "language"
      ? "A language feature-test macro: the compiler defines it, and it needs no header."
      : `A library feature-test macro: to be sure of it, first include one of ${names(all.map((one) => `<${one}>`))}.`;
  return `${source} Its values: ${values.join(", ")}.`;
}

function probeText({ compilers: { gcc, clang, msvc }, standards: { cxx, c } }: ProbeOperator): string {
  const since = [
    gcc && `GCC ${gcc}`,
    clang && `Clang ${clang}`,
    msvc && `MSVC ${msvc / 100}`,
    cxx && `C++${cxx % 100}`,
    c && `C${c % 100}`,
  ];
  return `An operator of the preprocessor, since ${since.filter(Boolean).join(", ")}. Elsewhere, calling it is an error.`;
}

function originText({ kind, feature, probe, outside }: MacroExplanation): string | undefined {
  if (kind === "unknown") return "Nothing in this tree defines it, and no known toolchain or library does.";
  if (feature) return featureText(feature);
  if (probe) return probeText(probe);
  return (
    outside &&
    {
      compiler: `Predefined by the compiler (${outside.owner}).`,
      header: `Defined by a system header (${outside.owner}).`,
      library: `A macro of a dependency (${outside.owner}).`,
      user: `Set by the user or the build (${outside.owner}).`,
      settings: "Defined outside this tree, as `known-macros` in the settings says.",
    }[outside.origin]
  );
}

function valueBlocks({ after, rows, documented }: ValueTable, hasOptions: boolean): Block[] {
  const terms = [after && `after ${code(after)}`, hasOptions && "with no option set"].filter(Boolean);
  const note = documentedNote(documented);
  return [
    heading(["Value on each toolchain", ...terms].join(", ")),
    { kind: "table", head: ["Value", "Where"], rows: rows.map(({ value, where }) => [cellText(value), where]) },
    ...(note ? [paragraph(note)] : []),
  ];
}

function macroOutline(explanation: MacroExplanation): Block[] {
  const { name, document, definitions, buildDefinitions, tests, options, controls, values, near } = explanation;
  const others = options.filter((option) => option !== name);
  const moreControlled = controls.total - controls.items.length;
  const sentences = [
    originText(explanation),
    near.length > 0 &&
      (near[0]!.includes("-") ? `Did you mean the rule ${names(near)}?` : `Near names: ${names(near)}.`),
    options.includes(name) && "The user may set it.",
    others.length > 0 && `Controlled by ${names(others)}.`,
    controls.total > 0 && `It controls ${names(controls.items)}${moreControlled ? ` and ${moreControlled} more` : ""}.`,
    document && `Named in ${code(document)}.`,
  ];
  return [
    ...sentences.flatMap((sentence) => (sentence ? paragraph(sentence) : [])),
    ...(values ? valueBlocks(values, options.length > 0) : []),
    ...sampleList("Definitions", definitions, ({ text, conditions, ...place }) => ({
      place,
      text: `${code(text)}${conditions.length > 0 ? ` if ${conditions.join(" and ")}` : ""}`,
    })),
    ...sampleList("In the build", buildDefinitions, ({ kind, ...place }) => ({ place, text: BUILD_KINDS[kind] })),
    ...sampleList("Tests", tests, ({ text, ...place }) => ({ place, text: code(text) })),
  ];
}

function supportBlocks(explanation: HeaderExplanation | StandardNameExplanation, needed: string | undefined): Block[] {
  const { rows, test, documented } = explanation;
  const supportText = ({ support, cause }: SupportRow): string =>
    ({
      works: "works",
      undeclared: `the header is there without ${code(needed ?? "")}`,
      error: cause === undefined ? "including the header is an error" : `does not compile (${code(cause)})`,
      missing: "no such header",
      unknown: "not known",
    })[support];
  const note = documentedNote(documented);
  const isKnown = rows.some(({ support }) => support !== "unknown");
  const table: Block[] = [
    heading("On each toolchain"),
    { kind: "table", head: ["Support", "Where"], rows: rows.map((row) => [supportText(row), row.where]) },
    ...(note ? [paragraph(note)] : []),
  ];
  const advice: Block[] = test
    ? [
        { kind: "code", lines: test.lines },
        ...(test.tooStrictOn ? [paragraph(`This also turns it off, although it works, for ${test.tooStrictOn}.`)] : []),
      ]
    : [paragraph(noTestText(explanation))];
  return rows.length === 0 ? [] : [...(isKnown ? table : []), heading("How to test for it"), ...advice];
}

function noTestText(explanation: HeaderExplanation | StandardNameExplanation): string {
  if (explanation.kind === "header" && explanation.origin === "tree") {
    return "It is the project's own, so include it, before any test of its macros.";
  }
  return explanation.rows.every(({ support }) => support === "works")
    ? "It needs no test on these toolchains."
    : "No test in the preprocessor is right on all of these toolchains. Have the build try it.";
}

function headerOutline(explanation: HeaderExplanation): Block[] {
  const { origin, standard, mainName, files, defines, includes } = explanation;
  const [file = "", ...others] = files.items;
  const moreDefined = defines.total - defines.items.length;
  const sentences = [
    {
      tree: `A header of this tree: ${code(file)}.`,
      standard: `A header of the standard library, since ${standard && standardLabel(standard.language, standard.since)}.`,
      system: "A header of the system or the compiler.",
      unknown: "Neither this tree nor a known toolchain has it. A dependency or the build may supply it.",
    }[origin],
    others.length > 0 && `Others of that name: ${names(others)}.`,
    defines.total > 0 && `It defines ${names(defines.items)}${moreDefined ? ` and ${moreDefined} more` : ""}.`,
  ];
  return [
    ...sentences.flatMap((sentence) => (sentence ? paragraph(sentence) : [])),
    ...supportBlocks(explanation, mainName),
    ...sampleList("Included", includes, ({ text, ...place }) => ({ place, text: code(text) })),
  ];
}

function standardNameOutline(explanation: StandardNameExplanation): Block[] {
  const { name, header, since, near } = explanation;
  if (header === undefined) {
    const suggestion = near.length > 0 ? ` Did you mean ${names(near)}?` : "";
    return [paragraph(`It is not among the recorded names, which are those that C++11 and later added.${suggestion}`)];
  }
  return [
    paragraph(`Declared in ${code(`<${header}>`)}, since ${standardLabel("c++", since!)}.`),
    ...supportBlocks(explanation, name),
  ];
}

function listing(title: string, tree: ExampleTree): Block[] {
  const files = Object.entries(tree).flatMap(([path, text]): Block[] => [
    paragraph(code(path)),
    { kind: "code", lines: text.trimEnd().split("\n") },
  ]);
  return files.length > 0 ? [heading(title), ...files] : [];
}

function ruleOutline({ severity, summary, why, silentOn, fixable, example }: RuleInfo): Block[] {
  const corrected = Object.entries(example.right).filter(([path, text]) => example.wrong[path] !== text);
  return [
    paragraph(summary),
    paragraph(`Default: ${severity}.${fixable ? " It suggests a fix where the cure is known." : ""}`),
    heading("Why"),
    ...why.split(/\n\s*\n/).map((text) => paragraph(text.replace(/\s*\n\s*/g, " "))),
    ...listing("Before the change", example.base ?? {}),
    ...listing("Example", example.wrong),
    ...listing("Corrected", Object.fromEntries(corrected)),
    heading("It stays silent on"),
    { kind: "list", items: silentOn.map((text) => ({ text })) },
  ];
}

export function outlineOf(explanation: Explanation): Block[] {
  if (explanation.kind === "header") return headerOutline(explanation);
  if (explanation.kind === "standard-name") return standardNameOutline(explanation);
  return explanation.kind === "rule" ? ruleOutline(explanation.rule) : macroOutline(explanation);
}
