import type { Rule } from "../diagnostics/rule.ts";
import { faultyGatesIn, filesToRead, gatedFilesIn, type GatedFile } from "../analysis/features/faulty-gates.ts";
import { neededBy, problemWith } from "../analysis/features/feature-advice.ts";
import { standardOfYear } from "../analysis/availability/witness.ts";

export const standardAsFeature: Rule<GatedFile> = {
  id: "standard-as-feature",
  severity: "warning",
  summary: "The language version alone stands for a library feature that one of the project's toolchains lacks.",
  why:
    "Compilers gain a language mode years before their libraries have all of it, and Clang is often paired with an older " +
    "libstdc++. GCC 11 and 12 report C++20 and have no `<format>`. The rule looks at the standard includes and `std::` " +
    "names that the test lets through. A flag that is named for a feature, as `LIB_HAS_FORMAT`, is reported where it is " +
    "defined, and one that is named for a mode, as `LIB_CXX20`, where it is taken for more.",
  silentOn: [
    "features that all of the project's toolchains have in that mode, as they have `<optional>`",
    "a condition that also tests the feature's macro, or a release that has the feature",
    "a header that the file, or most of the project, includes with no test",
  ],
  fixable: true,
  example: {
    wrong: { "text.hpp": "#if __cplusplus >= 202002L\n#include <format>\n#endif\n" },
    right: {
      "text.hpp":
        "#if __has_include(<version>)\n#include <version>\n#endif\n" +
        "#ifdef __cpp_lib_format\n#include <format>\n#endif\n",
    },
  },

  select: ({ focus }) => gatedFilesIn(focus),

  needsCode: filesToRead,

  check(subject, context) {
    for (const gate of faultyGatesIn(subject, "standard", context)) {
      const mode = standardOfYear(gate.found.profile.year);
      context.report(problemWith(gate, `${mode} mode does not mean that the library has ${neededBy(gate)}`, context));
    }
  },
};
