import type { SourceFile } from "../../syntax/directive.ts";
import { tokenizeCode, type Token } from "../../syntax/lexer.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import { scanLines, type LogicalLine } from "../../syntax/scanner.ts";
import { memoize } from "../../index/memo.ts";
import { hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { Range } from "../../diagnostics/diagnostic.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import { isDisabledLine } from "../conditions/disabled-code.ts";
import { hidingTestersOf, testedArgument, testedName } from "./option-testers.ts";

/** A name that ordinary code or a macro's body gives to a tester, as in `if (IS_ENABLED(X))`. */
export interface CodeTest {
  /** The argument, with what the tester pastes on. */
  readonly name: string;
  readonly argument: string;
  readonly tester: string;
  readonly file: SourceFile;
  readonly range: Range;
}

type Candidate = Pick<CodeTest, "name" | "argument" | "tester"> & { readonly offset: number };

const ARGUMENT = /[\s\\]*(\w+)[\s\\]*([,)])/gy;

/** The files of the focus whose code may call a tester. */
export const filesWithCodeTests = memoize((focus: Focus): ReadonlySet<SourceFile> => {
  const files = hidingTestersOf(focus.project).flatMap((tester) => focus.project.macros.filesUsing(tester));
  return new Set(files.filter((file) => focus.has(file)));
});

const callPatternOf = memoize(
  (project: Project): RegExp =>
    new RegExp(String.raw`\b(${hidingTestersOf(project).join("|")})\s*\(([^(;]{1,2000})`, "g"),
);

/** A search of the raw text, which leaves few places for the lexer to look at. */
function candidatesIn(project: Project, text: string): Candidate[] {
  const found: Candidate[] = [];
  const calls = callPatternOf(project);
  for (let call = calls.exec(text); call; call = calls.exec(text)) {
    const [, tester = "", list = ""] = call;
    const start = (calls.lastIndex -= list.length);
    for (const [position, { 0: whole, 1: argument = "", 2: closer, index }] of [...list.matchAll(ARGUMENT)].entries()) {
      const tested = isMacroLike(argument) ? testedArgument(project, tester, position) : undefined;
      const name = tested?.isHidden ? testedName(project, argument, tested) : undefined;
      const offset = start + index + whole.indexOf(argument);
      if (name !== undefined && !hasSource(project, name)) found.push({ name, argument, tester, offset });
      if (closer === ")") break;
    }
  }
  return found;
}

/** Whether a line has a candidate as a token of code, or of a macro's body where it is no parameter. */
function isCodeAt(tokens: readonly Token[], start: number, { argument, offset }: Candidate): boolean {
  if (!tokens.some((token) => token.start === offset - start)) return false;
  if (tokens[0]!.text !== "#") return true;
  const hasParameters = tokens[3]?.text === "(" && !tokens[3].spaceBefore;
  const parameters = hasParameters
    ? tokens.slice(
        3,
        tokens.findIndex(({ text }) => text === ")"),
      )
    : [];
  return tokens[1]?.text === "define" && !parameters.some(({ text }) => text === argument);
}

function rangeAt(bytes: Buffer, text: string, from: LogicalLine, { offset, argument }: Candidate): Range {
  const line = from.line + (text.slice(from.start, offset).match(/\r\n|\r|\n/g)?.length ?? 0);
  let lineStart = offset;
  while (lineStart > 0 && !"\r\n".includes(text[lineStart - 1]!)) lineStart--;
  const column = bytes.toString("utf8", lineStart, offset).length + 1;
  return { line, column, endLine: line, endColumn: column + argument.length };
}

/** The tests outside a file's conditions whose names nothing is known to define. */
export function unsourcedCodeTests(project: Project, file: SourceFile, bytes: Buffer): CodeTest[] {
  const text = bytes.toString("latin1");
  const candidates = candidatesIn(project, text);
  const tests: CodeTest[] = [];
  let next = 0;
  for (const from of candidates.length > 0 ? scanLines(bytes, "all") : []) {
    let tokens: Token[] | undefined;
    for (; next < candidates.length && candidates[next]!.offset < from.end; next++) {
      const candidate = candidates[next]!;
      tokens ??= tokenizeCode(text.slice(from.start, from.end));
      if (!isCodeAt(tokens, from.start, candidate) || isDisabledLine(file, from.line)) continue;
      const { name, argument, tester } = candidate;
      tests.push({ name, argument, tester, file, range: rangeAt(bytes, text, from, candidate) });
    }
  }
  return tests;
}
