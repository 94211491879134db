import type { MacroTest } from "../syntax/directive.ts";
import { hasSource } from "../index/name-origin.ts";
import type { Project } from "../index/project.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { effectOf } from "../analysis/spelling/descriptions.ts";
import { isForeign } from "../analysis/spelling/name-families.ts";
import { isAtLeast } from "../analysis/spelling/likeness.ts";
import { guessesForConditions } from "../analysis/spelling/misspellings.ts";
import { filesOf, unsourcedNames } from "../analysis/spelling/suspects.ts";

/** A name that this many files test is an option, known from repeated use. */
const FILES_OF_AN_OPTION = 3;

function isAccountedFor(project: Project, name: string, tests: readonly MacroTest[]): boolean {
  const { documents, build, macros } = project;
  if (filesOf(tests).length >= FILES_OF_AN_OPTION || documents.mentioned().has(name) || build.mentions(name))
    return true;
  if (hasSource(project, name)) return true;
  if (switchesOf(project).options.has(name) || switchesOf(project).isTester(name)) return true;
  return build.familyOf(name) !== undefined || isForeign(project, name) || macros.filesMentioning(name).length > 0;
}

export const unknownMacro: Rule<MacroTest> = {
  id: "unknown-macro",
  severity: "note",
  summary: "A tested name has no source, and no near name is likely enough to call it a typo.",
  why:
    "The name may be an option that nobody wrote down, a macro of a dependency, or what is left of a feature that was removed. " +
    "Only its first test in a file is reported.",
  silentOn: [
    "names that a document, a comment or a build file mentions",
    "names that three or more files test",
    "names with the prefix of a well-known library",
    "an option that is mapped to a switch, and a dependency's tester",
    "arguments of a macro that is called in a condition",
  ],
  fixable: false,
  example: {
    wrong: { "cache.c": "#ifdef OAK_TINY_CACHE\nint slots = 8;\n#endif\n" },
    right: {
      "README.md": "Define `OAK_TINY_CACHE` to keep the cache to eight slots.\n",
      "cache.c": "#ifdef OAK_TINY_CACHE\nint slots = 8;\n#endif\n",
    },
  },

  *select({ project, focus }) {
    for (const [name, all] of unsourcedNames(focus)) {
      const tests = all.filter(({ form }) => form !== "argument");
      if (!isAccountedFor(project, name, tests)) yield* tests.filter(({ file }, at) => file !== tests[at - 1]?.file);
    }
  },

  check(test, context) {
    const { name, branch, token } = test;
    const near = guessesForConditions(context)
      .get(name)
      ?.find(({ meant }) => isAtLeast(meant, "filler"));
    const hint = near ? `; the nearest name is ${code(near.meant.name)}` : "";
    context.report({
      at: branch,
      span: token,
      name,
      message: `no definition of ${code(name)} was found, so ${effectOf(test)} unless something outside the tree sets it`,
      help: `document it if it is an option, or add it to ${code("known-macros")}${hint}`,
    });
  },
};
