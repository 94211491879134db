import { standardHeader } from "../knowledge/standard-headers.ts";
import type { Branch, Define, Directive, SourceFile } from "../syntax/directive.ts";
import { FALSE } from "../analysis/conditions/formula.ts";
import { featureBranchesOf } from "../analysis/availability/feature-branches.ts";
import { onToolchain } from "../analysis/availability/on-toolchain.ts";
import { LATE_HEADERS, TOOLCHAINS, isBefore } from "../analysis/availability/sample-toolchains.ts";
import { findToolchain } from "../analysis/availability/supported-toolchains.ts";
import type { Project } from "../index/project.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { standardName } from "../analysis/availability/phrases.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** A directive that takes a header for granted. */
interface Reliance {
  readonly file: SourceFile;
  readonly directive: Directive;
  readonly header: string;
}

const CLAIM = /(?:^|_)(?:HAS|HAVE|USE)_(?:(?:STD|STL|CXX\d*|CPP\d*|LIB)_)*([A-Z_]+)$/;
/** These name a language feature as often as its header. */
const AMBIGUOUS = new Set(["concepts", "coroutine", "compare"]);
const LAGGING = TOOLCHAINS.filter(({ age }) => age === "lagging");

/** The header that `#define LIB_HAS_STD_FORMAT 1` vouches for. */
function claimedBy({ name, body }: Define): string | undefined {
  const header = CLAIM.exec(name)?.[1]?.toLowerCase();
  const isOn = body.length === 0 || (body.length === 1 && body[0]!.text === "1");
  return header !== undefined && isOn && LATE_HEADERS.has(header) && !AMBIGUOUS.has(header) ? header : undefined;
}

/** The innermost test around a directive that shuts out the modes before a standard. */
function standardTestAround(project: Project, directive: Directive, year: number): Branch | undefined {
  const older = LAGGING.filter((toolchain) => isBefore(toolchain, year));
  const gate = directive.ancestors.find((branch) =>
    older.every((toolchain) => onToolchain(conditionsOf(project).defaults.taken(branch), toolchain) === FALSE),
  );
  return gate?.kind === "else" ? gate.conditional.branches[gate.position - 1] : gate;
}

export const standardAsFeature: Rule<Reliance> = {
  id: "standard-as-feature",
  severity: "note",
  summary: "The language version alone stands for a library feature that shipped later.",
  why:
    "Compilers gain a language mode years before their libraries have all of it, and Clang is often paired with an older " +
    "libstdc++. GCC 11 and 12 report C++20 and have no `<format>`. The rule looks at includes of such headers, and at macros " +
    "such as `LIB_HAS_FORMAT` that vouch for one.",
  silentOn: [
    "a condition that also tests the feature-test macro or probes for the header",
    "headers that came with their language mode, such as `<optional>`",
  ],
  fixable: false,
  example: {
    wrong: { "trace.hpp": "#if __cplusplus >= 202002L\n#include <source_location>\n#endif\n" },
    right: {
      "trace.hpp":
        "#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n" +
        "#ifdef __cpp_lib_source_location\n#include <source_location>\n#endif\n",
    },
  },

  *select({ project }) {
    for (const header of LATE_HEADERS.keys()) {
      for (const directive of project.includes.outside.get(header) ?? [])
        yield { file: directive.file, directive, header };
    }
    for (const directive of featureBranchesOf(project).defines) {
      const header = claimedBy(directive);
      if (header !== undefined) yield { file: directive.file, directive, header };
    }
  },

  check({ file, directive, header }, { project, report }) {
    const { since, featureMacros } = standardHeader(header)!;
    const test = standardTestAround(project, directive, since);
    const presence = conditionsOf(project).defaults.presence(directive);
    if (!test || !findToolchain(project, file, presence, (toolchain) => LAGGING.includes(toolchain))) return;
    const [macro = `__has_include(<${header}>)`] = featureMacros;
    report({
      at: test,
      span: test.condition,
      name: header,
      suggestion: macro,
      message: `${standardName(since)} mode does not mean that the library has ${code(`<${header}>`)}: libstdc++ has it only from GCC ${LATE_HEADERS.get(header)}`,
      help: `include ${code("<version>")} where it exists, and test ${code(macro)} instead`,
    });
  },
};
