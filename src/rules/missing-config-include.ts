import { systemMacro } from "../knowledge/system-macros.ts";
import type { Branch, Conditional, Include, MacroTest, SourceFile } from "../syntax/directive.ts";
import { evaluate, ZERO } from "../syntax/evaluation.ts";
import { groupBy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { insertBefore, remove } from "../diagnostics/ranges.ts";
import type { Problem, Rule, Slip } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { isUnconditional } from "../analysis/conditions/unconditional.ts";
import { earlyTestsOf, type EarlyTest } from "../analysis/availability/early-tests.ts";
import type { MissingHeader } from "../analysis/availability/missing-header.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { isDisabled } from "../analysis/conditions/disabled-code.ts";

interface FileTests {
  readonly file: SourceFile;
  readonly tests: readonly EarlyTest[];
}

const EFFECTS: Partial<Record<MacroTest["form"], string>> = {
  defined: "it is undefined here",
  value: "it reads as 0 here",
  call: "this line does not compile",
};

function moveUp(late: Include, branch: Branch): Fix | undefined {
  if (!late.header || !(isUnconditional(late) || late.parent === branch)) return undefined;
  const outermost = [branch, ...branch.ancestors].findLast((each) => !each.isGuard) ?? branch;

  return {
    description: `Include ${late.header.name} first`,
    edits: [insertBefore(outermost.conditional.branches[0]!, [late.text.trim()]), remove(late)],
    // The header may need those that it would now come before, or the condition that it stands under.
    confident:
      isUnconditional(late) &&
      !late.file.includes.some((other) => other.row > outermost.row && other.row < late.row && isUnconditional(other)),
  };
}

/** Whether the condition holds with every name in it undefined, as `#ifndef X` and `X == Y` do. */
const isTakenWithout = ({ branch }: MacroTest): boolean => evaluate(branch.condition!, () => ZERO)?.value === 1n;

/** A test, and the header that it lacks. */
type Lack = MissingHeader & { readonly test: MacroTest };

const slipOf = ({ test, units }: Lack): Slip => ({
  branch: test.branch,
  macro: test.name,
  wrongly: test.branch.tests.length > 1 ? undefined : isTakenWithout(test) ? "taken" : "skipped",
  units,
});

function problemFor(project: Project, lacks: readonly Lack[]): Problem {
  const { test, header, late, entry, found, isElsewhere } = lacks[0]!;
  const { name, file, branch, token, form } = test;
  const where = late ? `is not included until line ${late.line}` : "is not included before this line";
  const when =
    found && systemMacro(name)?.origin === "header"
      ? ` on ${inWords(found, file)}`
      : entry === file
        ? ""
        : ` when ${code(entry.path)} is compiled`;
  const outcome = form === "call" ? "does-not-compile" : isTakenWithout(test) ? "silently-on" : "silently-off";
  return {
    at: branch,
    span: token,
    severity: isElsewhere ? "note" : undefined,
    name,
    message: `${code(name)} comes from ${code(header)}, which ${where}, so ${EFFECTS[form]}${when}`,
    help: late ? `move that ${code("#include")} above this test` : `include ${code(header)} above this test`,
    fix: late && moveUp(late, branch),
    witness: found && witnessOf(project, found, outcome, name),
    slip: lacks.some((lack) => lack.test.form === "call")
      ? undefined
      : { ...slipOf(lacks[0]!), alike: lacks.slice(1).map(slipOf) },
  };
}

const CONFIG = "#pragma once\n#ifdef __linux__\n#define OAK_HAS_EPOLL\n#endif\n";
const USE = "#ifdef OAK_HAS_EPOLL\nint epoll_fd;\n#endif\n";

export const missingConfigInclude: Rule<FileTests> = {
  id: "missing-config-include",
  severity: "warning",
  summary: "A macro is tested before the header that defines it is included.",
  why:
    "The test is false in this file and true in others, so a feature is lost or two files disagree about a type. The header " +
    "may be the tree's, one that the build writes, a dependency's or the system's: `__GLIBC__` and `TARGET_OS_IPHONE` only " +
    "look predefined, and `__BYTE_ORDER == __BIG_ENDIAN` is 0 == 0 without `<endian.h>`. A header that comes later, or on " +
    "another branch, supplies nothing. A file gets one finding for each header, on the first test that needs it.",
  silentOn: [
    "headers that the build forces in, and precompiled ones that the file does not include itself",
    "a header that is reached only through files that have included the definition",
    "a header of the tree that is included under some other option or platform",
    "names that the build passes as flags, and conditions that come out the same after the header",
    "a test that includes the header, supplies the macro or raises an `#error` if it is missing",
    "a macro that many files test without the header, or that only a test's header or another component's defines",
    "a header that some units read too early, if those use nothing that it decides and no type depends on it (a note)",
    "a system macro's fallback, and a choice of includes in a file that has several others (notes)",
    "files that include an unknown header, unless they go on to include the right one",
  ],
  fixable: true,
  example: {
    wrong: { "config.h": CONFIG, "loop.c": `${USE}#include "config.h"\n` },
    right: { "config.h": CONFIG, "loop.c": `#include "config.h"\n${USE}` },
  },

  select({ project, focus }) {
    const early = [...focus.tested].flatMap(([name, tests]) => earlyTestsOf(project, name, tests));
    return [...groupBy(early, ({ test }) => test.file)].map(([file, tests]) => ({ file, tests }));
  },

  check({ tests }, { project, report }) {
    const inOrder = tests.toSorted(
      ({ test: a }, { test: b }) => a.branch.row - b.branch.row || a.token.start - b.token.start,
    );
    const lacks = inOrder.flatMap(({ test, findHeader }) => {
      const missing = isDisabled(test.branch) ? undefined : findHeader(project, test);
      return missing ? { ...missing, test } : [];
    });
    // One `#include` that comes too late is one mistake, and so is one conditional that needs two headers.
    const reported = new Set<Conditional>();
    for (const together of groupBy(lacks, ({ late, header }) => late ?? header).values()) {
      const pressing = together.filter(({ isElsewhere }) => !isElsewhere);
      const { conditional } = (pressing[0] ?? together[0]!).test.branch;
      if (reported.has(conditional)) continue;
      if (pressing.length > 0) reported.add(conditional);
      report(problemFor(project, pressing.length > 0 ? pressing : together));
    }
  },
};
