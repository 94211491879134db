import type { SourceFile } from "../syntax/directive.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { effectOf, siteOf } from "../analysis/spelling/descriptions.ts";
import { filesWithRemovedNames, removalsIn } from "../analysis/removals/removals.ts";

export const removedMacro: Rule<{ readonly file: SourceFile }> = {
  id: "removed-macro",
  severity: "error",
  summary: "A change removes or renames the last definition of a macro that is still tested.",
  why:
    "The tests that remain still compile, and now take the other branch. They are often in files that the change does not touch, " +
    "so nobody reads them. A Kconfig symbol and a commented-out `#define` count as definitions, and the argument of a tester as a test. The finding is a warning where the definition was only a default, where the test is new, and " +
    "where a header tests what only a build flag or an including source had set. This rule needs a base to compare with, so `scan` never reports it.",
  silentOn: [
    "a name that the build files still have, or that a document or a comment tells users to set",
    "a `#define` that was commented out",
    "an option of the library that only a test, an example or a benchmark had set",
    "a definition whose header is still included but has left the tree",
    "a test that only refuses the old name with `#error`, `#warning` or `#undef`",
  ],
  fixable: false,
  example: {
    base: {
      "config.h": "#ifdef __linux__\n#define OAK_FAST_COPY\n#endif\n",
      "copy.c": '#include "config.h"\n#ifdef OAK_FAST_COPY\nint fast;\n#endif\n',
    },
    wrong: { "config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n" },
    right: {
      "config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n",
      "copy.c": '#include "config.h"\n#ifdef OAK_SENDFILE\nint fast;\n#endif\n',
    },
  },

  select: (context) => filesWithRemovedNames(context).map((file) => ({ file })),

  needsCode: ({ file }) => [file],

  check({ file }, context) {
    for (const { test, definition, successor, isCertain } of removalsIn(context).get(file) ?? []) {
      const { place, edits } = siteOf(test, successor);
      const what = definition.isCommentedOut ? "the line that offered" : "the last definition of";
      context.report({
        ...place,
        severity: isCertain ? "error" : "warning",
        message: `this change removes ${what} ${code(test.name)}, at ${code(`${definition.path}:${definition.line}`)}, so ${effectOf(test)}`,
        help: successor
          ? `test ${code(successor)}, which took its place`
          : "remove or update this test, or restore the definition",
        fix: edits && { description: `write ${code(place.suggestion!)}`, edits, confident: false },
      });
    }
  },
};
