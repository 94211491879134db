import { standardHeader, type StandardHeader } from "../knowledge/standard-headers.ts";
import { Define, Include, parseHeaderName, type Branch, type Directive, type SourceFile } from "../syntax/directive.ts";
import type { Token } from "../syntax/lexer.ts";
import { callVariable, conditionsOf } from "../analysis/conditions/conditions.ts";
import { and, assign, not, type Formula } from "../analysis/conditions/formula.ts";
import { featureDefinitionsOf } from "../analysis/availability/feature-definitions.ts";
import { canHold, onToolchain } from "../analysis/availability/on-toolchain.ts";
import { probesOf } from "../analysis/availability/probes.ts";
import { CPLUSPLUS, TOOLCHAINS, isBefore, type Toolchain } from "../analysis/availability/sample-toolchains.ts";
import { findToolchain } from "../analysis/availability/supported-toolchains.ts";
import type { Project } from "../index/project.ts";
import type { CheckContext, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { codeLinesOf } from "../analysis/code/code-lines.ts";
import { hasSubstitute } from "../analysis/availability/offers.ts";
import { inMode, standardName } from "../analysis/availability/phrases.ts";

/** A probe for a standard header that older modes cannot use, in a condition or in a macro's body. */
interface HeaderProbe {
  readonly file: SourceFile;
  readonly at: Directive;
  readonly token: Token;
  readonly header: StandardHeader;
  /** The branches whose condition makes the probe. */
  readonly tests: readonly Branch[];
}

/** A macro that says only that the file is there, or that it is not. */
const RECORDS_HEADER = /(?:^|_)(?:HEADER|HDR|INCLUDED?|NO)(?:_|$)|_H$/;

function gatedHeader({ text }: Token): StandardHeader | undefined {
  const header = standardHeader(parseHeaderName(text)?.name ?? "");
  return header?.language === "c++" && header.since > 2011 && header.name !== "version" ? header : undefined;
}

/** The branches whose lines a condition may turn on: its own, the later ones, and all that they hold. */
function branchesDecidedBy(test: Branch): Branch[] {
  const end = test.conditional.branches.at(-1)!.endRow;
  return test.file.branches.filter(({ row }) => row >= test.row && row < end);
}

function withoutHeader(formula: Formula, { token }: HeaderProbe): Formula {
  return assign(formula, new Map([[callVariable("__has_include", token.text), 0]]));
}

/** Whether a definition has an effect on the toolchain. It has none if all that read it also test something better. */
function takesEffect(project: Project, { name, file }: Define, probe: HeaderProbe, toolchain: Toolchain): boolean {
  if (RECORDS_HEADER.test(name)) return false;
  const { macros } = project;
  const conditions = conditionsOf(project);
  const isDefault = (branch: Branch): boolean => macros.definitions(name).some((define) => branch.contains(define));
  const readers = macros.tests(name).filter(({ branch }) => branch.file !== file || !isDefault(branch));
  const isUnmoved = (branch: Branch): boolean => {
    const taken = conditions.defaults.inside(branch);
    const outcome = onToolchain(taken, toolchain);
    return outcome.kind === "constant" && outcome === onToolchain(withoutHeader(taken, probe), toolchain);
  };
  return readers.length === 0 || macros.isUsed(name) || !readers.every(({ branch }) => isUnmoved(branch));
}

function reliesOnHeader(branch: Branch, probe: HeaderProbe, toolchain: Toolchain, context: CheckContext): boolean {
  const { project } = context;
  const { file } = branch;
  const { header } = probe;
  const macroTests = header.featureMacros.flatMap((name) => project.macros.tests(name));
  // Where the probe picks between this header and a substitute, a test in another file comes too late.
  const isTestedLater = macroTests.some((test) => !hasSubstitute(branch) || test.file === file);
  const relies = (directive: Directive): boolean => {
    if (directive instanceof Define) return takesEffect(project, directive, probe, toolchain);
    if (!(directive instanceof Include)) return false;
    if (directive.header?.name !== header.name) return project.includes.targets(directive).length > 0;
    return header.name === "coroutine" || !isTestedLater;
  };
  return (
    branch.contents.some((directive) => directive.parent === branch && relies(directive)) ||
    codeLinesOf(file, context).some(
      ({ line }) => line > branch.line && line < branch.closingLine && file.branchAtLine(line) === branch,
    )
  );
}

/** A toolchain in a mode too old for the header, on which finding the file is what turns the branch on. */
function misledToolchain(project: Project, branch: Branch, probe: HeaderProbe): Toolchain | undefined {
  const { header, tests } = probe;
  const found = conditionsOf(project).defaults.inside(branch);
  // The `#else` of a further test is taken only in the older modes, and is the fallback for them.
  const isTakenWhereItWorks = ({ name }: Toolchain): boolean =>
    TOOLCHAINS.some((one) => one.name === name && one.standard === header.since && canHold(found, one));
  return findToolchain(
    project,
    branch.file,
    and(found, not(withoutHeader(found, probe))),
    (one) =>
      one.age === "current" && isBefore(one, header.since) && (tests.includes(branch) || isTakenWhereItWorks(one)),
  );
}

export const hasIncludeAsFeature: Rule<HeaderProbe> = {
  id: "has-include-as-feature",
  severity: "warning",
  summary: "`__has_include` of a standard header alone turns a feature on.",
  why:
    "A library ships one set of headers for all language modes. In a mode that is too old, `<span>`, `<ranges>` and the rest " +
    "are still found, and declare nothing. GCC's `<coroutine>` is an `#error`, and MSVC warns.",
  silentOn: [
    "a test of the header's own standard that holds wherever the branch is taken",
    "including the header and then testing its feature-test macro",
    "headers that the project's oldest standard has, and headers outside the standard",
    "a macro that only records that the file exists",
  ],
  fixable: false,
  example: {
    wrong: {
      "config.hpp":
        "#ifdef __has_include\n#if __has_include(<span>)\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n#endif\n",
    },
    right: {
      "config.hpp":
        "#ifdef __has_include\n#if __has_include(<version>)\n#include <version>\n#endif\n#endif\n" +
        "#ifdef __cpp_lib_span\n#include <span>\n#define OAK_HAS_SPAN 1\n#endif\n",
    },
  },

  *select({ project }) {
    const direct = probesOf(project).map(({ test: { branch }, argument }) => ({
      at: branch,
      tokens: argument,
      tests: [branch],
    }));
    const inBodies = featureDefinitionsOf(project).map(({ define, expansions }) => ({
      at: define,
      tokens: define.body.filter(({ kind }) => kind === "header"),
      tests: expansions.map(({ branch }) => branch),
    }));
    for (const { at, tokens, tests } of [...direct, ...inBodies]) {
      for (const token of tokens) {
        const header = gatedHeader(token);
        if (header && header.since > project.cxxStandard) yield { file: at.file, at, token, header, tests };
      }
    }
  },

  needsCode: ({ tests }) => tests.map(({ file }) => file),

  check(probe, context) {
    const { at, token, header, tests } = probe;
    for (const branch of tests.flatMap(branchesDecidedBy)) {
      const toolchain = misledToolchain(context.project, branch, probe);
      if (!toolchain || !reliesOnHeader(branch, probe, toolchain, context)) continue;
      const [macro] = header.featureMacros;
      const state = header.name === "coroutine" && toolchain.compiler === "gcc" ? `an ${code("#error")}` : "unusable";
      return context.report({
        at,
        span: token,
        name: header.name,
        suggestion: macro,
        message: `finding ${code(token.text)} does not prove that it works: on ${inMode(toolchain)} it exists but is ${state}, since it needs ${standardName(header.since)}`,
        help: macro
          ? `include ${code("<version>")} where it exists, and test ${code(macro)} instead`
          : `also require ${code(`__cplusplus >= ${CPLUSPLUS.get(header.since)}L`)}`,
      });
    }
  },
};
