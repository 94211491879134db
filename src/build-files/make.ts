import { type BuildFile, ROOT } from "./build-file.ts";
import { kindOfFlag, readCommentedFlags, readFlags, readPrintedDefines } from "./flags.ts";
import { asMacroName, UNKNOWN } from "./macro-words.ts";
import { upperCasedEcho } from "./shell.ts";
import { blank, joinContinuations, withoutHashComments } from "./text.ts";
import { isTruthValue, offSpelling } from "./values.ts";
import { Variables } from "./variables.ts";

const ASSIGNMENT = /^[ \t]*(?:(?:export|override)[ \t]+)?([\w.-]+)[ \t]*([:+?]{0,2})=(.*)/gm;
const SETTING = /^[ \t]*(?:(?:export|override)[ \t]+)?(\w+)[ \t]*(\?|:{0,2})=[ \t]*(\w{1,20}[ \t]*$|\$[({]if .*)/gm;
const TEST = /^[ \t]*(?:ifn?def[ \t]+(\w+)|ifn?eq[ \t]*\(\$[({](\w+)[)}], ?(\w+)\))/gm;
/** A flag that takes its operand from a variable or a function. */
const COMPUTED_FLAG = /(?:[-/][DI]|std=\w{1,3}\+\+|define )[\w./]{0,80}[$%,]/;

function splitArguments(text: string): string[] {
  const args: string[] = [];
  let start = 0;
  for (let index = 0, depth = 0; index < text.length; index++) {
    const character = text[index];
    if (character === "(" || character === "{") depth++;
    else if (character === ")" || character === "}") depth--;
    else if (character === "," && depth === 0) {
      args.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...args, text.slice(start)];
}

function substitutePattern(words: readonly string[], pattern: string, replacement: string): string[] {
  const [before = "", after = ""] = pattern.split("%");
  return words.map((word) => {
    if (!word.startsWith(before) || !word.endsWith(after)) return word;
    return replacement.replace("%", () => word.slice(before.length, word.length - after.length));
  });
}

/** The variables of a makefile, with those of Make's functions that are used to build names. */
function makeVariables(): Variables {
  const variables: Variables = new Variables((inside, expand) => {
    const [, listName, pattern = "", replacement = ""] = /^([\w.-]+):(%[^=]*)=(.*)$/.exec(inside) ?? [];
    if (listName !== undefined)
      return substitutePattern(variables.get(listName), pattern, expand(replacement)[0] ?? "");
    const [, name, operands = ""] = /^([a-z-]+)[ \t](.*)$/.exec(inside) ?? [];
    const [first = "", second = "", third = ""] = splitArguments(operands);
    switch (name) {
      case "addprefix":
        return variables.effort.concatenate(expand(first), expand(second));
      case "addsuffix":
        return variables.effort.concatenate(expand(second), expand(first));
      case "patsubst":
        return substitutePattern(expand(third), first.trim(), expand(second)[0] ?? "");
      case "subst":
        return expand(third).map((word) => word.split(first).join(second.slice(0, 40)));
      case "foreach":
        variables.set(first.trim(), expand(second));
        return expand(third);
      case "if":
        return expand(`${second} ${third}`);
      case "sort":
      case "strip":
        return expand(first);
      case "filter-out":
        return expand(second);
      case "call":
        return /upper|^uc$/i.test(first) ? expand(second).map(asMacroName) : undefined;
      case "shell":
        return upperCasedEcho(operands, expand);
      default:
        return undefined;
    }
  });
  return variables;
}

function readAssignments(file: BuildFile, code: string, variables: Variables): void {
  for (const match of code.matchAll(ASSIGNMENT)) {
    const [, name = "", operator, value = ""] = match;
    // Another makefile, or the user, may have set the variable before `+=` or `?=`.
    if ((operator === "+" || operator === "?") && !variables.has(name)) variables.set(name, [UNKNOWN]);
    const words = variables.expand(value);
    variables.add(name, words);
    if (/addprefix|patsubst|foreach|:%=/.test(value)) readFlags(file, words.join(" "), { offset: match.index });
  }
}

/** GNU and BSD Make, NMAKE, Kbuild and automake. */
export function readMake(file: BuildFile): void {
  file.system = /\.(?:am|in)$/.test(file.name) ? "autoconf" : "make";
  const joined = joinContinuations(file.text);
  // The -I of aclocal is no compiler's.
  const code = blank(withoutHashComments(joined), /^ACLOCAL_AMFLAGS.*/gm);
  const variables = makeVariables();
  for (const name of ["srcdir", "abs_srcdir", "src", "CURDIR", ".CURDIR"]) variables.set(name, [file.directory]);
  for (const name of ["top_srcdir", "abs_top_srcdir", "srctree"]) variables.set(name, [ROOT]);
  if (COMPUTED_FLAG.test(joined)) readAssignments(file, code, variables);
  for (const { 1: name = "", 2: operator, 3: value = "", index } of code.matchAll(SETTING)) {
    file.assign(name, value, index);
    if (isTruthValue(value.trim())) file.declare(name, "option", index);
    // `make NAME=0` overrides any assignment, but only `?=` invites it.
    if (operator === "?" && isTruthValue(value.trim())) file.offer(name, offSpelling(value.trim()), index);
  }
  // A variable that is tested and never assigned is for the command line.
  const assigned = new Set(Array.from(code.matchAll(ASSIGNMENT), (match) => match[1]));
  for (const { 1: asked, 2: compared, 3: value = "1", index } of code.matchAll(TEST)) {
    const name = asked ?? compared ?? "";
    if (isTruthValue(value) && !assigned.has(name)) file.declare(name, "option", index);
  }
  if (/@DEFS@|\$[({]DEFS[)}]/.test(code) && file.system === "autoconf") file.implicitFlags.add("HAVE_CONFIG_H");
  readFlags(file, code, { variables, classify: (...flag) => kindOfFlag(code, ...flag) });
  readPrintedDefines(file, joined, { variables });
  readCommentedFlags(file);

  // Such a list gets its -D in another makefile.
  for (const list of code.matchAll(/^[ \t]*(?:\w{1,60}_)?(?:C|CPP|CXX)?DEF(?:INE)?S[ \t]*[:+?]?=(.*)/gm)) {
    file.defineAll(list[1] ?? "", list.index);
  }
  // Automake puts the folder of each makefile that compiles something on the include path.
  if (file.name.endsWith(".am") && code.includes("_SOURCES") && !/nostdinc|^DEFAULT_INCLUDES\s*=/m.test(code))
    file.includeDirectory(".");
  file.targetsMsvc = /^!(?:if|include)|^(?:CC|CXX|CPP)[ \t]*[:?]?=[ \t]*cl\b|[-/]nologo\b/im.test(code);
}
