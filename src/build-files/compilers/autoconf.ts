import { blank, closingBracket } from "../text.ts";
import { allOf, anyOf, not, OpenBranches, testsCompiler } from "./conditions.ts";
import { BUILD_TERMS, type CompilerFacts, type Refusal, versionTest } from "./facts.ts";
import { lineFinder } from "./lines.ts";
import { pastBound } from "../reader-bounds.ts";

const { gcc, clang, appleClang, msvc, unknown } = BUILD_TERMS;
const VENDORS = new Map([
  ["gnu", gcc],
  ["clang", `(${clang} || ${appleClang})`],
  ["microsoft", msvc],
]);
const RELATIONS = new Map(Object.entries({ lt: "<", le: "<=", gt: ">", ge: ">=", eq: "==", ne: "!=" }));
const LONGEST_CALL = 4000;
const DEEPEST_CALL = 10;
const STATEMENT =
  /\b(AC_MSG_(?:ERROR|FAILURE))\b|\b([A-Za-z]\w{1,60})\(|(?<![^\s;[])(?:(if|elif)[ \t]+([^;\n]*)|(else|fi|case|esac)(?![^\s;\]]))/g;

/** Where each argument of an m4 call starts and ends. */
function argumentsOf(text: string, open: number, close: number): [start: number, end: number][] {
  const spans: [number, number][] = [[open + 1, close]];
  for (let at = open + 1, depth = 0; at < close; at++) {
    depth += Number("([".includes(text[at]!)) - Number(")]".includes(text[at]!));
    if (text[at] !== "," || depth > 0) continue;
    spans.at(-1)![1] = at;
    spans.push([at + 1, close]);
  }
  return spans;
}

function shellTest(command: string): string {
  const atom = (test: string): string => {
    const [, name = "", operator, value = ""] =
      /^test x?\$\{?(\w+)\}? (!?==?) x?(\w*)$/.exec(test.replace(/["[\]]/g, "").trim()) ?? [];
    const isGnu =
      /^(?:GCC|GXX|ac_cv_c(?:xx)?_compiler_gnu)$/.test(name) && value === "yes" ? "defined(__GNUC__)" : undefined;
    const holds = isGnu ?? (name.endsWith("_compiler_vendor") ? (VENDORS.get(value) ?? "0") : unknown);
    return operator === "!=" ? not(holds) : holds;
  };
  return anyOf(command.split("||").map((part) => allOf(part.split("&&").map(atom))));
}

/** When a test program that is only `#if ... #error` fails to compile. */
function failureOf(program: string): string {
  const [, kind, condition] = /#[ \t]*if(n?def)?[ \t]+(.*)\n\s*(?:#[ \t]*error|choke me)/.exec(program) ?? [];
  if (condition === undefined || program.match(/#[ \t]*if/g)!.length > 1) return unknown;
  return kind ? `${kind === "ndef" ? "!" : ""}defined(${condition.trim()})` : `(${condition})`;
}

/** The checks of the compiler in a configure.ac that end in `AC_MSG_ERROR`. */
export function readAutoconfRefusals(source: string): CompilerFacts {
  const text = blank(source, /\bdnl\b.*|^[ \t]*#(?![ \t]*(?:if|error|endif)).*/gm);
  const [branches, lineAt] = [new OpenBranches(), lineFinder(text)];
  const refusals: Refusal[] = [];

  /** The condition under which each argument of a call is run. */
  function conditionsOfCall(name: string, args: readonly string[]): (string | undefined)[] {
    const [first = "", second = "", third = ""] = args.map((one) =>
      one.replace(/^[\s["]+|[\s\]"]+$/g, "").slice(0, LONGEST_CALL),
    );
    if (name === "AS_IF") return [undefined, shellTest(first), args.length === 3 ? not(shellTest(first)) : undefined];
    if (/^AC_(?:COMPILE|PREPROC)_IFELSE$/.test(name)) return [undefined, not(failureOf(first)), failureOf(first)];
    const relation = RELATIONS.get(second);
    if (name !== "AX_COMPARE_VERSION" || !relation || !/_compiler_version/.test(first)) return [];
    return [undefined, undefined, undefined, versionTest(relation, third), not(versionTest(relation, third))];
  }

  function read(start: number, end: number, depth: number): void {
    const part = text.slice(start, end);
    const statements = new RegExp(STATEMENT);
    for (let match = statements.exec(part); match; match = statements.exec(part)) {
      const [, error, call, opener, test = "", keyword] = match;
      if (error && testsCompiler(branches.condition))
        refusals.push({ line: lineAt(start + match.index), condition: branches.condition });
      else if (opener === "if") branches.enter(shellTest(test));
      else if (opener === "elif") branches.otherwise(shellTest(test));
      else if (keyword === "else") branches.otherwise();
      else if (keyword === "case") branches.enter(unknown);
      else if (keyword) branches.leave();
      const open = statements.lastIndex - (error ? 0 : 1);
      const close = (call ?? error) && part[open] === "(" ? closingBracket(part, open, LONGEST_CALL) : -1;
      if (close < 0) continue;
      statements.lastIndex = close;
      const spans =
        call && (depth < DEEPEST_CALL || pastBound("build-compilers", false)) ? argumentsOf(part, open, close) : [];
      const conditions = conditionsOfCall(
        call ?? "",
        spans.map((span) => part.slice(...span)),
      );
      spans.forEach(([from, to], at) => {
        if (conditions[at] === undefined) return;
        branches.enter(conditions[at]);
        read(start + from, start + to, depth + 1);
        branches.leave();
      });
    }
  }

  if (/__GNUC__|__clang|_MSC_VER|\$\{?G(?:CC|XX)\b|_compiler_(?:gnu|ve)/.test(text)) read(0, text.length, 0);
  return { refusals };
}
