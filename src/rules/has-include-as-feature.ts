import { cxxVersionBefore } from "../knowledge/language-standards.ts";
import { replace, textOf } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { inWords, standardOfYear, witnessOf } from "../analysis/availability/witness.ts";
import { faultyGatesIn, filesToRead, gatedFilesIn, type GatedFile } from "../analysis/features/faulty-gates.ts";
import { neededBy, problemWith } from "../analysis/features/feature-advice.ts";
import { idleProbesIn, type IdleProbe } from "../analysis/features/idle-probes.ts";

function includedTooEarly({ branch, token, header, found }: IdleProbe, { project }: CheckContext): Problem {
  const standard = standardOfYear(header.since);
  // A compiler reports less than a standard's own value until it supports all of it.
  const before = `${cxxVersionBefore(header.since)}L`;
  const inMode = `(__cplusplus > ${before} || (defined(_MSVC_LANG) && _MSVC_LANG > ${before}))`;
  const { condition } = branch;
  const edit = condition?.kind === "call" || condition?.kind === "and" ? condition : undefined;
  const effect = found
    ? `: on ${inWords(found)} it declares nothing, and each file that reads this prints warning STL4038`
    : ", where it declares nothing and MSVC warns";
  return {
    at: branch,
    span: token,
    severity: found ? undefined : "note",
    name: header.name,
    suggestion: header.featureMacros[0],
    message: `${code(token.text)} is found and included before ${standard} too${effect}`,
    help: "include it only under a test of its feature-test macro or its standard",
    fix: edit && {
      description: `include it only from ${standard} on`,
      edits: [replace(branch, edit, `${textOf(branch, edit)} && ${inMode}`)],
      // libc++ offers a few headers early.
      confident: false,
    },
    witness: found && witnessOf(project, found, "silently-on"),
  };
}

export const hasIncludeAsFeature: Rule<GatedFile> = {
  id: "has-include-as-feature",
  severity: "warning",
  summary: "`__has_include` of a standard header alone turns a feature on.",
  why:
    "A library ships one set of headers for all language modes. In a mode that is too old, `<span>`, `<ranges>` and the rest " +
    "are still found, and declare nothing. GCC's `<coroutine>` is an `#error`. Some releases ship a header before its " +
    "contents, as Clang 14 does `<format>`.\n\n" +
    "Microsoft's library prints a warning for each such header. So a probe that guards only the include is a warning where " +
    "the project's CI, build or settings name Visual Studio 2019 or later, and a note otherwise, and in tests and examples.",
  silentOn: [
    "a header that works on each of the project's toolchains that finds it and passes the rest of the test",
    "including the header and then testing its feature-test macro, where no toolchain warns of that",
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
    for (const probe of idleProbesIn(context.project, subject.file)) {
      if (!gates.some(({ use }) => use.header === probe.header.name)) context.report(includedTooEarly(probe, context));
    }
  },
};
