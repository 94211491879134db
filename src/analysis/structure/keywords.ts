import type { Directive } from "../../syntax/directive.ts";
import { tokenize } from "../../syntax/lexer.ts";
import type { Project } from "../../index/project.ts";
import { editDistance } from "../spelling/edit-distance.ts";
import { replace } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { unclosedIn } from "./balance.ts";
import { isSafeDirective } from "./repairs.ts";

/** In the order that settles a tie. */
const KEYWORDS = "ifdef ifndef endif elif else define undef include pragma error warning elifdef elifndef".split(" ");
const CONDITIONAL = /^(?:if|el|endif)/;
const OTHER_LANGUAGES = new Map(
  Object.entries({
    elif: "elseif elsif else_if elsef",
    elifdef: "elseifdef elsifdef elsedef elifdefined eldef",
    elifndef: "elseifndef elsifndef",
    "if defined": "ifdefined ifdefine",
    "if !defined": "ifndefined ifndefine ifnotdefined",
    ifndef: "ifnotdef ifundef ifnodef",
    endif: "end fi end_if endifdef",
    undef: "undefine",
    warning: "warn",
    if: "if iff",
  }).flatMap(([meant, written]) => written.split(" ").map((word) => [word, meant] as const)),
);

/** The keyword that an unknown one is a misspelling of. Other words are extensions, template markers or prose. */
export function keywordMeantBy({ keyword, tokens }: Directive): string | undefined {
  if (keyword?.kind !== "identifier") return undefined;
  const written = keyword.text.toLowerCase();
  const near = KEYWORDS.filter((known) => editDistance(written, known, 1) <= 1);
  const fitting = near.filter((known) => (known === "else" || known === "endif") === (tokens.length === 0));
  return OTHER_LANGUAGES.get(written) ?? near.find((known) => known === written) ?? fitting[0];
}

export function isConditionalKeyword(keyword: string): boolean {
  return CONDITIONAL.test(keyword);
}

/** `#elifdef` is C23 and C++23, so `#elif defined` is the portable cure. */
function portableSpelling(keyword: string): string {
  return keyword.replace(/^elifdef$/, "elif defined").replace(/^elifndef$/, "elif !defined");
}

/** Whether the file is still well formed with the keyword put right. A compiler that skips an unknown one accepts much. */
function isSafeKeyword(project: Project, { file, parent, tokens }: Directive, spelling: string): boolean {
  const [keyword = "", ...operator] = spelling.split(" ");
  if (!isConditionalKeyword(keyword)) return true;
  if (keyword === "endif") return unclosedIn(file) !== undefined;
  const fits = keyword.startsWith("if")
    ? file.strayDirectives.length > 0
    : parent !== undefined && parent.kind !== "else";
  const isLast = parent?.conditional.branches.at(-1) === parent;
  return fits && isSafeDirective(project, keyword, [...tokenize(operator.join("")), ...tokens], isLast);
}

export function misspelledKeyword(project: Project, directive: Directive, meant: string): Problem {
  const keyword = directive.keyword!;
  const suggestion = meant === "elif" && directive.tokens.length === 0 ? "else" : portableSpelling(meant);
  const effect = meant.startsWith("el")
    ? "it is ignored where the branch above it is skipped, and an error where that is taken"
    : "it is an error in any configuration that reaches it";
  return {
    at: directive,
    span: keyword,
    // A misspelled `#error` still stops the build, and `#warn`, which some compilers know, still gets its reader's attention.
    severity: meant === "error" || keyword.text === "warn" ? "note" : meant === "warning" ? "warning" : "error",
    name: keyword.text,
    suggestion,
    message: `${code(`#${keyword.text}`)} is no directive: ${effect}`,
    help: `write ${code(`#${suggestion}`)}`,
    fix: {
      description: `write ${code(`#${suggestion}`)}`,
      edits: [replace(directive, keyword, suggestion)],
      confident: isSafeKeyword(project, directive, suggestion),
    },
  };
}
