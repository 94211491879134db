import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { faultyGatesIn, filesToRead, gatedFilesIn, type GatedFile } from "../analysis/features/faulty-gates.ts";
import { neededBy, problemWith } from "../analysis/features/feature-advice.ts";
import { strictGatesIn } from "../analysis/features/strict-gates.ts";

export const wrongFeatureTest: Rule<GatedFile> = {
  id: "wrong-feature-test",
  severity: "warning",
  summary: "The feature-test macro or value that is tested is not the one that the guarded code needs.",
  why:
    "A compiler and its library gain features apart, and a library gains them one at a time. `__cpp_concepts` promises the " +
    "syntax and not `<concepts>`, and `__cpp_lib_ranges` does not promise `std::ranges::to`. The other way round, a later " +
    "value of a macro turns a feature off in the very standard that has it.",
  silentOn: [
    "a test that implies the right one on all of the project's toolchains",
    "a later value, unless it decides a flag that is named for the plain feature",
    "a header that the file, or most of the project, includes with no test",
  ],
  fixable: true,
  example: {
    wrong: { "bits.hpp": "#include <bit>\n#ifdef __cpp_lib_bitops\nauto swapped = std::byteswap(1);\n#endif\n" },
    right: { "bits.hpp": "#include <bit>\n#ifdef __cpp_lib_byteswap\nauto swapped = std::byteswap(1);\n#endif\n" },
  },

  select: ({ focus }) => gatedFilesIn(focus),

  needsCode: filesToRead,

  check(subject, context) {
    const { project, report } = context;
    for (const gate of faultyGatesIn(subject, "macro", context)) {
      const isOwn = gate.asks === gate.use.name?.feature?.macro;
      const mistake = `${isOwn ? "this value of " : ""}${code(gate.asks)} does not promise ${neededBy(gate)}`;
      report(problemWith(gate, mistake, context));
    }
    for (const { comparison, flag, name, value, found } of strictGatesIn(project, subject.flags)) {
      const { at, constant } = comparison;
      report({
        at,
        span: constant,
        name: comparison.name,
        suggestion: `${value}L`,
        message: `this asks for a later standard's revision of ${code(name)}: on ${inWords(found)} it works, and ${code(flag.name)} stays off`,
        help: `compare with ${code(`${value}L`)}, unless the code needs that revision`,
        fix: {
          description: `compare with ${code(`${value}L`)}`,
          edits: [replace(at, constant, `${value}L`)],
          confident: false,
        },
        witness: witnessOf(project, found, "silently-off"),
      });
    }
  },
};
