import { MacroDirective, type SourceFile } from "../syntax/directive.ts";
import { hasSource } from "../index/name-origin.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { effectOf, siteOf, withStanding, type Site } from "../analysis/spelling/descriptions.ts";
import { filesToCheck, misspellingsIn, type Misspelling } from "../analysis/spelling/misspellings.ts";
import { whyMinor } from "../analysis/spelling/minor-slips.ts";
import { placementOf, type Placement } from "../analysis/spelling/relations.ts";
import { filesWithCodeTests, unsourcedCodeTests } from "../analysis/switches/tests-in-code.ts";

const REASONS: Readonly<Partial<Record<Placement, string>>> = {
  alternative: ", which another branch here defines",
  default: ", which the condition above tests",
  "left-defined": ", which this file defines and never undefines",
};

function explain({
  place,
  guess: { project, directive, name, meant },
}: Misspelling): Pick<Problem, "message" | "help"> {
  const question = `did you mean ${withStanding(project, meant.name)}`;
  if (directive || place instanceof MacroDirective) {
    const placement = directive && placementOf(directive, meant.name);
    return {
      message: `nothing ${directive?.kind === "undef" ? "defines" : "reads"} ${code(name)}, so this line has no effect on any toolchain`,
      help: `${question}${(placement && REASONS[placement]) ?? ""}?`,
    };
  }
  const fault = hasSource(project, name)
    ? `${code(name)} is the build's own name for it and never reaches the compiler`
    : `no source, build file or known toolchain defines ${code(name)}`;
  return {
    message: `${fault}, so ${effectOf(place)}`,
    help: `${question}? If it is set from outside, add it to ${code("known-macros")}`,
  };
}

function problemOf(misspelling: Misspelling): Problem {
  const { place, guess, isCertain, isGlaring, isAmbiguous } = misspelling;
  const meant = guess.meant.name;
  const site: Site =
    place instanceof MacroDirective
      ? {
          place: { at: place, span: place.nameToken, name: guess.name, suggestion: meant },
          edits: [replace(place, place.nameToken, meant)],
        }
      : siteOf(place, meant);
  const { suggestion = meant } = site.place;
  const minor = whyMinor(misspelling);
  const { message, help } = explain(misspelling);
  return {
    ...site.place,
    slip: site.place.slip && { ...site.place.slip, isGlaring },
    severity: minor ? "note" : isCertain ? "error" : "warning",
    message: minor ? `${message} (${minor})` : message,
    help,
    fix: site.edits && {
      description: `write ${code(suggestion)}`,
      edits: site.edits,
      confident: isCertain && !isAmbiguous,
    },
  };
}

export const misspelledMacro: Rule<{ readonly file: SourceFile }> = {
  id: "misspelled-macro",
  severity: "error",
  summary: "A name that nothing defines is tested, or one that nothing reads is defined, and a near name was meant.",
  why:
    "An unknown name is 0 in `#if` and false in `#ifdef`, so a typo turns code off with no diagnostic. `-Wundef` does not see " +
    "`#ifdef` or `defined()`. A near name differs by a letter, by underscores or case, or by a word that was dropped, added or " +
    "moved. The argument of a tester such as `IS_ENABLED` is a test too, in a condition or in ordinary code. One slip in a long " +
    "name is an error where the change makes it, or where it garbles one of the project's own names. Weaker evidence makes a warning.",
  silentOn: [
    "names that a build file, a toolchain or `known-macros` supplies, and those that a document or a comment offers to set",
    "real siblings, such as `HAVE_GETEUID` and `HAVE_GETEGID`: the word is in the code or in other names, or one conditional tests both",
    "numbered families and opposites, such as `UART2` and `UART3`, or `LIB_LOG` and `LIB_NO_LOG`",
    "an option beside the macro that it is mapped to",
    "names that the code also uses, since the compiler would then see the typo",
    "an old spelling that an `#error` refuses, and a toggle that the file declares with `#undef`",
    "code under `#if 0`",
  ],
  fixable: true,
  example: {
    wrong: {
      "config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
      "pool.c": '#include "config.h"\n#ifdef OAK_USE_THRAEDS\nint workers = 4;\n#endif\n',
    },
    right: {
      "config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
      "pool.c": '#include "config.h"\n#ifdef OAK_USE_THREADS\nint workers = 4;\n#endif\n',
    },
  },

  select: (context) =>
    [...new Set([...filesToCheck(context).keys(), ...filesWithCodeTests(context.focus)])].map((file) => ({ file })),

  screen: ({ file }, bytes, context) =>
    filesToCheck(context).has(file) || unsourcedCodeTests(context.project, file, bytes).length > 0,

  needsCode: ({ file }, context) => [file, ...(filesToCheck(context).get(file) ?? [])],

  check({ file }, context) {
    for (const misspelling of misspellingsIn(context).get(file) ?? []) context.report(problemOf(misspelling));
  },
};
