import { tokenize } from "../tokens.ts";
import { allOf, anyOf, booleanExpression, not, OpenBranches, testsCompiler } from "./conditions.ts";
import { crossCompiler } from "./cross-compiler.ts";
import { BUILD_TERMS, type CompilerFacts, type Refusal, versionTest } from "./facts.ts";
import { lineFinder } from "./lines.ts";

const { gcc, clang, appleClang, msvc, unknown } = BUILD_TERMS;
const COMPILER_IDS = new Map([
  ["gcc", gcc],
  ["clang", `(${clang} && !defined(_MSC_VER) || ${appleClang})`],
  ["clang-cl", `(${clang} && defined(_MSC_VER))`],
  ["msvc", msvc],
]);

interface Statement {
  /** A string has its quotes. */
  readonly words: string[];
  readonly offset: number;
}

function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let current: Statement | undefined;
  let depth = 0;
  for (const { kind, text: word, offset } of tokenize(text, "#")) {
    if (kind === "mark") depth += Number("([{".includes(word)) - Number(")]}".includes(word));
    if (kind === "mark" && word === "\n") current = depth > 0 ? current : undefined;
    else {
      if (!current) statements.push((current = { words: [], offset }));
      current.words.push(kind === "string" ? `'${word}'` : word);
    }
  }
  return statements;
}

/** The checks of the compiler in a meson.build that end in `error()` or are an `assert()`. */
export function readMesonRefusals(text: string): CompilerFacts {
  if (!/get_id|version_compare/.test(text)) return {};
  const [branches, lineAt] = [new OpenBranches(), lineFinder(text)];
  const variables = new Map<string, string[]>();
  const refusals: Refusal[] = [];
  const expanded = (words: readonly string[]): string[] =>
    words.flatMap((word, at) => (words[at - 1] === "." ? word : (variables.get(word) ?? word)));

  function atom(words: readonly string[]): string {
    const [, call = ""] = /^meson\.get_compiler\([^()]*\)\.(.*)/.exec(words.join("")) ?? [];
    const [, relation, version = ""] = /^version\(\)\.version_compare\('([<>=!]*) ?([\d.]+)'\)$/.exec(call) ?? [];
    if (relation !== undefined) return versionTest(/^=?$/.test(relation) ? "==" : relation, version);
    const [, operator, list = ""] = /^get_id\(\)(==|!=|in|notin)(['[].*['\]])$/.exec(call) ?? [];
    const isListed = anyOf(Array.from(list.matchAll(/'([\w-]+)'/g), ([, id = ""]) => COMPILER_IDS.get(id) ?? "0"));
    return operator === undefined ? unknown : /^[!n]/.test(operator) ? not(isListed) : isListed;
  }
  const conditionOf = (words: readonly string[]): string => booleanExpression(expanded(words), atom);

  for (const { words, offset } of statementsOf(text)) {
    const [first = "", ...rest] = words;
    if (first === "if") branches.enter(conditionOf(rest));
    else if (first === "elif") branches.otherwise(conditionOf(rest));
    else if (first === "else") branches.otherwise();
    else if (first === "foreach") branches.enter(unknown);
    else if (first === "endif" || first === "endforeach") branches.leave();
    else if (rest[0] === "=") {
      const value = expanded(rest.slice(1));
      const isTest = value.some((word) => /^(?:and|or|not|==|!=|in)$/.test(word));
      if (branches.isUnconditional && value.length < 80) variables.set(first, isTest ? ["(", ...value, ")"] : value);
      else variables.delete(first);
    } else if (first === "error" || first === "assert") {
      const lastList = rest.lastIndexOf("]");
      const message = rest.findLastIndex((word, at) => at > lastList && word === "," && rest[at + 1]?.startsWith("'"));
      const failing = first === "assert" ? not(conditionOf(rest.slice(1, message))) : "1";
      const condition = allOf([branches.condition, failing]);
      if (testsCompiler(condition)) refusals.push({ line: lineAt(offset), condition });
    }
  }
  return { refusals };
}

/** A cross file or a native file. */
export function readMesonMachineFile(text: string): CompilerFacts {
  const entry = (key: string): RegExpExecArray | null => new RegExp(`^${key}[ \\t]*=(.{0,500})`, "m").exec(text);
  const command = text.includes("[binaries]") && (entry("cpp") ?? entry("c"));
  if (!command) return {};
  const valueOf = (match: RegExpExecArray | null): string | undefined =>
    match?.[1]!
      .replace(/\b(\w+) ?\+ ?'/g, (_, name: string) => entry(name)?.[1]!.trim().slice(0, -1) ?? "*")
      .replace(/['[\],]/g, " ")
      .trim();
  const compiler = crossCompiler(valueOf(command)!, valueOf(entry("system")), valueOf(entry("cpu_family")));
  return { compilers: compiler ? [{ ...compiler, line: lineFinder(text)(command.index), role: "build" }] : [] };
}
