import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { standardOfYear } from "../analysis/availability/witness.ts";
import { faultyGatesIn, filesToRead, gatedFilesIn, type GatedFile } from "../analysis/features/faulty-gates.ts";
import { neededBy, problemWith } from "../analysis/features/feature-advice.ts";
import { idleProbesIn } from "../analysis/features/idle-probes.ts";

export const hasIncludeAsFeature: Rule<GatedFile> = {
  id: "has-include-as-feature",
  severity: "warning",
  summary: "`__has_include` of a standard header alone turns a feature on.",
  why:
    "A library ships one set of headers for all language modes. In a mode that is too old, `<span>`, `<ranges>` and the rest " +
    "are still found, and declare nothing. GCC's `<coroutine>` is an `#error`. Some releases ship a header before its " +
    "contents, as Clang 14 does `<format>`. A probe that guards only the include is a note, since MSVC warns of it.",
  silentOn: [
    "a header that works on each of the project's toolchains that finds it and passes the rest of the test",
    "including the header and then testing its feature-test macro",
    "headers outside the C++ standard",
    "a macro that only records that the file exists",
  ],
  fixable: true,
  example: {
    wrong: { "config.hpp": "#if __has_include(<span>)\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n" },
    right: {
      "config.hpp":
        "#if __has_include(<version>)\n#include <version>\n#endif\n" +
        "#ifdef __cpp_lib_span\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n",
    },
  },

  select: ({ focus }) => gatedFilesIn(focus),

  needsCode: filesToRead,

  check(subject, context) {
    const gates = faultyGatesIn(subject, "probe", context);
    for (const gate of gates) {
      const mistake = `finding ${code(`<${gate.use.header}>`)} does not prove that ${gate.use.name ? neededBy(gate) : "it"} works`;
      context.report(problemWith(gate, mistake, context));
    }
    for (const { branch, token, header } of idleProbesIn(context.project, subject.file)) {
      if (gates.some(({ use }) => use.header === header.name)) continue;
      context.report({
        at: branch,
        span: token,
        severity: "note",
        name: header.name,
        suggestion: header.featureMacros[0],
        message: `${code(token.text)} is found and included before ${standardOfYear(header.since)} too, where it declares nothing and MSVC warns`,
        help: "include it only under a test of its feature-test macro or its standard",
      });
    }
  },
};
