import { namesDefinedBy } from "./autoconf-macros.ts";
import type { BuildFile } from "./build-file.ts";
import { readFlags } from "./flags.ts";
import { asIdentifier, asMacroName, UNKNOWN } from "./macro-words.ts";
import { shellVariables } from "./shell.ts";
import { blank, joinContinuations, splitWords } from "./text.ts";
import { valueAt } from "./values.ts";
import type { Variables } from "./variables.ts";

interface Call {
  readonly macro: string;
  readonly offset: number;
  /** Without m4's quotes. They end where the next call starts, which is enough for the leading ones that matter. */
  readonly args: readonly string[];
}

const CALL = /\b(?:(?!AS_TR_|m4_toupper)(?:_?[A-Z][A-Za-z\d]{1,20}|gl|gt|m4)_\w+(?=\()|(?:A[CMX]|ACX|LT)_[A-Z_\d]+\b)/g;
const UPPER_CASING = /(?:AS_TR_CPP|m4_toupper)\(([^()]*)\)/g;

function argumentsAt(text: string): string[] {
  if (!text.startsWith("(")) return [];
  const args = [""];
  let quotes = 0;
  let parentheses = 0;
  for (const [piece] of text.slice(1).matchAll(/[[\](),]|[^[\](),]+/g)) {
    if (piece === "[") quotes++;
    else if (piece === "]") quotes--;
    else if (quotes <= 0 && parentheses === 0 && piece === ")") break;
    else if (quotes <= 0 && parentheses === 0 && piece === ",") args.push("");
    else {
      if (quotes <= 0) parentheses += piece === "(" ? 1 : piece === ")" ? -1 : 0;
      args[args.length - 1] += piece;
    }
  }
  return args.map((argument) => argument.trim());
}

function parseCalls(code: string): Call[] {
  const matches = [...code.matchAll(CALL)];
  return matches.map(({ 0: macro, index }, at) => ({
    macro,
    offset: index,
    args: argumentsAt(code.slice(index + macro.length, matches[at + 1]?.index)),
  }));
}

/** The checks that derive a name from each item of their first argument. A project's wrappers are named alike. */
const DERIVING_CHECKS: readonly { macro: RegExp; prefix: string; separator: RegExp; valued?: boolean }[] = [
  {
    macro: /^AC_CHECK_(?:FUNCS|HEADERS)(?:_ONCE)?$|^AC_REPLACE_FUNCS$|^AC_CHECK_FILES$/,
    prefix: "HAVE_",
    separator: /\s+/,
  },
  { macro: /^(?!AC_)\w+_CHECK_(?:FUNC|HEADER)(?:S|S?_\w+)?$/, prefix: "HAVE_", separator: /\s+/ },
  { macro: /^AC_CHECK_(?:TYPES|MEMBERS)$/, prefix: "HAVE_", separator: /,/ },
  { macro: /^AC_CHECK_DECLS(?:_ONCE)?$/, prefix: "HAVE_DECL_", separator: /,/, valued: true },
  { macro: /^AC_CHECK_SIZEOF$/, prefix: "SIZEOF_", separator: /,/ },
  { macro: /^AC_CHECK_ALIGNOF$/, prefix: "ALIGNOF_", separator: /,/ },
  { macro: /^AC_(?:CHECK_LIB|HAVE_LIBRARY|LIB_HAVE_LINKFLAGS)$/, prefix: "HAVE_LIB", separator: /\s+/ },
  { macro: /^AX_GCC_BUILTIN$/, prefix: "HAVE_", separator: /\s+/ },
  { macro: /^AX_GCC_FUNC_ATTRIBUTE$/, prefix: "HAVE_FUNC_ATTRIBUTE_", separator: /\s+/ },
  { macro: /^AX_GCC_VAR_ATTRIBUTE$/, prefix: "HAVE_VAR_ATTRIBUTE_", separator: /\s+/ },
];

function readDerivedNames(file: BuildFile, { macro, offset, args }: Call, variables: Variables): void {
  const check = DERIVING_CHECKS.find((candidate) => candidate.macro.test(macro));
  // An action for success replaces the default one, which is what defines HAVE_LIBX.
  if (!check || (macro === "AC_CHECK_LIB" && args[2])) return;
  const value = check.valued ? { alwaysValued: true } : {};
  for (const item of (args[0] ?? "").replace(/\([^()]*\)/g, "").split(check.separator)) {
    // Autoconf spells the star of a pointer type as P.
    const spelling = item.trim().replaceAll("*", "P").replace(/\s+/g, "_");
    for (const word of variables.expand(spelling)) {
      // A check of a list that cannot be read is no reason to accept every HAVE_ name.
      if (word !== UNKNOWN) file.define(check.prefix + asMacroName(word), offset, "generated", value);
    }
  }
}

function readDefinition(file: BuildFile, { macro, offset, args }: Call, variables: Variables): void {
  const spelling = args[0] ?? "";
  const unwrapped = spelling.replace(UPPER_CASING, "$1");
  // What is left in parentheses is the macro's own parameters, or a call that computes the rest of its name.
  const template = unwrapped.replace(/(?:m4_|translit|patsubst|AS_TR_)[^]*/, UNKNOWN).replace(/\([^]*/, "");
  const value = macro === "AH_TEMPLATE" ? {} : args[1] === "" ? { value: "" } : valueAt(args[1] ?? "", 0);
  for (const name of variables.expand(template)) {
    file.define(unwrapped === spelling ? name : asMacroName(name), offset, "generated", value);
  }
}

function readCall(file: BuildFile, call: Call, variables: Variables): void {
  const { macro, offset, args } = call;
  const [first = "", second = ""] = args;
  if (/^(?:AC_DEFINE(?:_UNQUOTED)?|AH_TEMPLATE|A[CX]_DEFINE_DIR)$/.test(macro)) readDefinition(file, call, variables);
  else if (macro === "AM_CONDITIONAL") {
    file.define(first, offset, "variable");
    file.declare(first, "result", offset);
  } else if (/^AC_ARG_(?:ENABLE|WITH)$/.test(macro)) {
    file.declare(asIdentifier(`${macro.slice("AC_ARG_".length).toLowerCase()}_${first}`), "option", offset);
  } else if (/^A[CM]_CONFIG_HEADERS?$/.test(macro)) {
    for (const header of splitWords(first)) file.generateHeader(header.replace(/:.*/, ""), offset);
  } else if (/^(?:m4_foreach(?:_w)?|AC_FOREACH|AS_FOR)$/.test(macro)) variables.set(first, splitWords(second));
  else if (macro === "AC_SUBST") file.assign(first, second, offset);
  else if (macro === "PKG_CHECK_MODULES") for (const word of splitWords(second)) file.dependOn(word, false);
  else if (macro.startsWith("AX_CXX_COMPILE_STDCXX")) {
    const standard = /\d\d$/.exec(macro)?.[0] ?? first;
    file.useStandard(standard);
    file.define(`HAVE_CXX${standard}`, offset, "generated");
  } else {
    if (macro === "AC_CHECK_LIB") file.dependOn(first, false);
    readDerivedNames(file, call, variables);
    for (const name of namesDefinedBy(macro)) file.define(name, offset, "generated");
  }
}

/** configure.ac and the m4 files that it draws on. */
export function readAutoconf(file: BuildFile): void {
  const code = blank(joinContinuations(file.text), /\bdnl\b.*|(?<!\S)#(?![ \t]{0,8}(?:define|undef)\b).*/g);
  file.system = "autoconf";
  // Automake's rules pass DEFS, which is this once a header is configured.
  if (code.includes("AM_INIT_AUTOMAKE") && /A[CM]_CONFIG_HEADER/.test(code)) file.implicitFlags.add("HAVE_CONFIG_H");
  for (const { 1: name = "", 2: value = "", index } of code.matchAll(/(?<![^\s;[(,)])(\w{1,80})=["']?(\w{1,20}.?)/g)) {
    file.assign(name, value, index);
  }
  const variables = shellVariables(code);
  const calls = parseCalls(code);
  const callsOf = new Map<string, Call[]>();
  for (const call of calls) {
    if (!callsOf.get(call.macro)?.push(call)) callsOf.set(call.macro, [call]);
  }
  for (const call of calls) {
    if (/^(?:AC_DEFUN|m4_define|m4_defun)/.test(call.macro)) {
      // In the body that follows, $1 and $2 stand for whatever this file passes.
      const uses = callsOf.get(call.args[0] ?? "") ?? [];
      const known = uses.length > 0 && variables.effort.spend(uses.length);
      for (const index of [0, 1, 2]) {
        const passed = known
          ? uses.flatMap(({ args }) => variables.expand(args[index]?.slice(0, 4000) ?? ""))
          : [UNKNOWN];
        variables.set(String(index + 1), passed);
      }
    } else readCall(file, call, variables);
    if (/^AH_(?:TOP|BOTTOM|VERBATIM)$/.test(call.macro)) {
      for (const [, name = ""] of call.args.join("\n").matchAll(/#[ \t]{0,8}(?:define|undef)[ \t]+(\w+)/g)) {
        file.define(name, call.offset, "generated");
      }
    }
  }
  readFlags(file, code, { variables, runsElsewhere: true });
  // A library of macros defines what its callers name, and those calls show the names.
  if (file.name.endsWith(".m4")) file.definesUnknownNames = false;
  // The Autoconf Archive's files name standards that the project may never ask for.
  if (/^(?:ax_|aclocal\.)/.test(file.name)) file.forgetStandards();
}
