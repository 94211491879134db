import { isMacroLike } from "../../syntax/name-hash.ts";
import type { MacroTest, SourceFile } from "../../syntax/directive.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { codeLinesOf, linesWith, textAt, tokensOf, type CodeLine } from "./code-lines.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";

const MOST_FILES = 32;
/** In tokens: `enum class Name : std::uint8_t`. */
const LONGEST_HEAD = 10;
const LINES_OF_HEAD = 3;

/** The tests of names that code uses and nothing defines as a macro. */
export function testsOfCodeNames({ project, tested }: Focus): MacroTest[] {
  const { macros, build } = project;
  return [...tested].flatMap(([name, tests]) => {
    if (macros.mayHaveDirective(name) || !isMacroLike(name) || !macros.isUsed(name)) return [];
    if (originOutsideSources(project, name) || build.mentions(name) || build.familyOf(name)) return [];
    return tests.filter(({ form }) => form === "defined" || form === "value");
  });
}

/** The files that may declare the tested name where the test can see it. */
export function possibleDeclarers({ macros, includes }: Project, { name, file }: MacroTest): SourceFile[] {
  // A header that uses a name under an `#ifdef` of it takes it for an option.
  const isOptionIn = (user: SourceFile): boolean =>
    macros.tests(name).some((test) => test.file === user && test.form === "defined");
  const users = macros.filesUsing(name);
  if (users.length > MOST_FILES) return [];
  return users.filter((user) => user === file || (!isOptionIn(user) && includes.reaches(file, user)));
}

/** Whether the word at a place is an item of a list that `enum` opens. */
function isEnumerator(words: readonly string[], at: number): boolean {
  if (!["{", ","].includes(words[at - 1] ?? "") || ![",", "=", "}"].includes(words[at + 1] ?? "")) return false;
  let open = at - 1;
  while (open > 0 && !["{", "}", ";"].includes(words[open]!)) open--;
  const head = words.slice(Math.max(0, open - LONGEST_HEAD), open);
  return words[open] === "{" && head.findLast((word) => /^(?:enum|[;{})=])$/.test(word)) === "enum";
}

/** The words around a line: from a little before the list or statement that it is in, to the end of the next line. */
function wordsAround(lines: readonly CodeLine[], at: number): string[] {
  const opensOrEnds = (line: CodeLine): boolean => tokensOf(line).some(({ text }) => ["{", "}", ";"].includes(text));
  let start = at - 1;
  while (start > 0 && !opensOrEnds(lines[start]!)) start--;
  return lines
    .slice(Math.max(start - LINES_OF_HEAD, 0), at + 2)
    .flatMap((line) => tokensOf(line).map(({ text }) => text));
}

/** The line on which a file declares the name as an enumerator. */
export function enumeratorLine(file: SourceFile, name: string, context: CheckContext): number | undefined {
  if (!context.codeOf(file)?.includes("enum")) return undefined;
  const lines = codeLinesOf(file, context);
  const listed = linesWith(lines, name, (tokens, at) => ["", "{", ","].includes(textAt(tokens, at - 1)));
  return listed.find((line) => {
    const words = wordsAround(lines, lines.indexOf(line));
    return words.some((word, at) => word === name && isEnumerator(words, at));
  })?.line;
}
