import type { MacroTest, SourceFile } from "../../syntax/directive.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import { memoize } from "../../index/memo.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { bodyOf, governsLine } from "../conditions/macro-references.ts";
import { codeLinesOf, tokensOf, type CodeLine } from "./code-lines.ts";

/** A test that reads a name which is no macro, itself or through a macro that stands for it. */
export interface CodeNameTest {
  readonly test: MacroTest;
  readonly name: string;
}

interface Enumerator {
  readonly line: number;
  readonly kind: "an enumerator" | "a constant";
  /** Whether it is plainly 0, which is what the preprocessor takes it for. */
  readonly isZero: boolean;
}

/** What a condition is left with once a name is expanded, if that is a name: `SETTING`, after `#define SETTING CHOICE`. */
function nameLeftBy(project: Project, name: string): string | undefined {
  const { macros } = project;
  if (!macros.mayHaveDirective(name)) return hasSource(project, name) ? undefined : name;
  const [first, ...others] = macros.definitions(name);
  const body = first && !first.parameters ? bodyOf(first) : undefined;
  if (body?.kind !== "name" || others.some((other) => bodyOf(other)?.kind !== "name")) return undefined;
  return body.token.text === name || !hasSource(project, body.token.text) ? body.token.text : undefined;
}

/** The tests that may read a name of the code. */
export function testsOfCodeNames({ project, tested }: Focus): CodeNameTest[] {
  const { macros, build } = project;
  const found: CodeNameTest[] = [];
  for (const [written, tests] of tested) {
    // `#ifdef` is also how code asks for an option, or for what some systems have as a macro.
    const mayBeAsked = !macros.mayHaveDirective(written) && isMacroLike(written);
    if (!mayBeAsked && !macros.expanded.has(written)) continue;
    const name = nameLeftBy(project, written);
    if (name === undefined || (isMacroLike(name) && !macros.isUsed(name))) continue;
    const isAsked = mayBeAsked && !build.mentions(name) && !build.familyOf(name);
    for (const test of tests)
      if (test.form === "value" || (isAsked && test.form === "defined")) found.push({ test, name });
  }
  return found;
}

/** The files that may declare the name where the test can see it. */
export function possibleDeclarers({ macros, includes }: Project, { test: { file }, name }: CodeNameTest): SourceFile[] {
  // The index has no names such as `kDebug`, so only the nearest files are searched for those.
  if (!isMacroLike(name)) return [file, ...file.includes.flatMap((include) => includes.targets(include))];
  // A header that uses a name under an `#ifdef` of it takes it for an option.
  const isOptionIn = (user: SourceFile): boolean =>
    macros.tests(name).some((test) => test.file === user && test.form === "defined");
  return macros.filesUsing(name).filter((user) => user === file || (includes.reaches(file, user) && !isOptionIn(user)));
}

const enumeratorsIn = memoize((lines: readonly CodeLine[]): ReadonlyMap<string, Enumerator> => {
  const found = new Map<string, Enumerator>();
  let state: "outside" | "head" | "list" = "outside";
  let [previous, depth] = ["", 0];
  for (const each of lines) {
    const tokens = state !== "outside" || each.text.includes("enum") ? tokensOf(each) : [];
    for (const [at, { kind, text }] of tokens.entries()) {
      if (text === "enum") [state, depth] = ["head", 0];
      else if (text === ";" || text === "}" || (state === "head" && (text === "=" || depth < 0))) state = "outside";
      else if (text === "(" || text === ")") depth += text === "(" ? 1 : -1;
      else if (state === "head" && text === "{") state = previous === ")" ? "outside" : "list";
      else if (state === "list" && depth === 0 && kind === "identifier" && (previous === "{" || previous === ",")) {
        const [next, value, after] = tokens.slice(at + 1, at + 4).map((token) => token.text);
        const isZero =
          next === "=" ? /^(?:0x)?0+u?$/i.test(value ?? "") && /^[,}]?$/.test(after ?? "") : previous === "{";
        if (next !== "(") found.set(text, { line: each.line, kind: "an enumerator", isZero });
      }
      previous = text;
    }
  }
  return found;
});

const CONSTANT = /^(?:(?:static|inline)\s+)*const(?:expr)?\s+(?:[\w:]+\s+)+(\w+)\s*=\s*(\w+)\s*;/;

/** `const int LIMIT = 4;`, which `#if` reads as 0. An `#ifdef` of the name may well ask for a macro. */
function constantIn(lines: readonly CodeLine[], { test, name }: CodeNameTest): Enumerator | undefined {
  for (const { line, text } of test.form === "value" ? lines : []) {
    const [, declared, value] = (text.includes(name) && CONSTANT.exec(text)) || [];
    if (declared === name) return { line, kind: "a constant", isZero: /^(?:0|false)$/.test(value!) };
  }
  return undefined;
}

/** The enumerator or the constant that a test reads. The context must have the code of its `possibleDeclarers`. */
export function enumeratorOf(
  read: CodeNameTest,
  context: CheckContext,
): (Enumerator & { file: SourceFile }) | undefined {
  for (const file of possibleDeclarers(context.project, read)) {
    const bytes = context.codeOf(file);
    if (!bytes?.includes(read.name)) continue;
    const lines = codeLinesOf(file, context);
    const found = (bytes.includes("enum") ? enumeratorsIn(lines).get(read.name) : undefined) ?? constantIn(lines, read);
    // An enumerator under a test of its own name stands in for a macro that some systems have.
    if (found && !file.tests.some(({ name, branch }) => name === read.name && governsLine(branch, found.line))) {
      return { ...found, file };
    }
  }
  return undefined;
}
