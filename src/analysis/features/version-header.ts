import { featureMacro } from "../../knowledge/feature-macros.ts";
import { headerBit } from "../../knowledge/toolchain-facts.ts";
import type { Branch, Directive, Include } from "../../syntax/directive.ts";
import { groupBy, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Edit } from "../../diagnostics/diagnostic.ts";
import { insertAfter, insertBefore, leadOf } from "../../diagnostics/ranges.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { Availability, byFile, type Provider } from "../availability/availability.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { profilesReading } from "../availability/entry-files.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { unreadIncludesOf } from "../availability/unread-includes.ts";
import { codeLinesOf, tokensOf } from "../code/code-lines.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { defined, FALSE, TRUE, variablesOf, type Formula } from "../conditions/formula.ts";
import { implies } from "../conditions/solver.ts";

/** The profiles on which a header defines a macro. Where its macros are not all recorded, it may. */
function profilesGiving(project: Project, header: string, macro: string): ProfileSet {
  const sets = profileSetsOf(project);
  const isPromised = header !== "version" && featureMacro(macro)?.headers.includes(header);
  const recorded = isPromised ? sets.all : sets.giving(header, macro);
  const unrecorded = sets.all & ~sets.whereHeaderIs(header, "complete", "missing");
  return sets.having(macro) & ((recorded & sets.whereHeaderIs(header, "complete")) | unrecorded);
}

export const versionHeaderOf = memoize((project: Project) => {
  const { includes, macros } = project;
  const sets = profileSetsOf(project);
  const sure = lazy(() => {
    const directives = [...(includes.outside.get("version") ?? []), ...unreadIncludesOf(project)];
    return byFile(directives.map((directive) => ({ directive, when: TRUE })));
  });
  /** `#if __cpp_lib_span`, `#include <span>` cannot be what first defines the macro. */
  const needing = (macro: string): Include[] =>
    [...new Set(macros.tests(macro).map(({ file }) => file))]
      .flatMap((file) => file.includes)
      .filter((include) => {
        const presence = isUnconditional(include) ? TRUE : conditionsOf(project).literal.presence(include);
        return variablesOf(presence).has(macro) && implies(presence, defined(macro));
      });
  const anyOf = (names: readonly string[]): Availability => {
    const giving = (header: string, some: readonly string[]): Formula =>
      headerBit(header) === 0n
        ? FALSE
        : sets.formulaFor(some.reduce((set, name) => set | profilesGiving(project, header, name), 0n));
    const needed = groupBy(
      names.flatMap((name) => needing(name).map((include) => ({ name, include }))),
      ({ include }) => include,
    );
    const givingOthers = [...needed].flatMap(([directive, all]): Provider[] => {
      const others = names.filter((name) => all.every((one) => one.name !== name));
      const isOutside = directive.header && includes.targets(directive).length === 0;
      const when = isOutside ? giving(directive.header.name, others) : FALSE;
      return when === FALSE ? [] : [{ directive, when }];
    });
    return new Availability(project, {
      providers: givingOthers,
      shared: sure(),
      outside: (header) => giving(header, names),
      except: [...needed.keys()],
    });
  };
  return {
    /** `<version>`, or a header that may include it. */
    itself: lazy(() => new Availability(project, { shared: sure() })),
    /** Any of some library macros, with spaces between them, through any header that gives it. */
    anyMacro: memoizeByKey((names: string) => anyOf(names.split(" "))),
    /** The profiles whose `<version>` defines a macro. */
    defining: memoizeByKey((name: string) => profilesGiving(project, "version", name)),
  };
});

/** Lines that include `<version>` where it exists, indented like a directive. */
export function guardedVersionInclude(like: Directive): string[] {
  const lines = ["ifdef __has_include", "if __has_include(<version>)", "include <version>", "endif", "endif"];
  return lines.map((line) => leadOf(like) + line);
}

/** The `#if` that opens the outermost conditional around a branch, the include guard aside. */
export function outermostIf(branch: Branch): Branch {
  return (branch.ancestors.findLast(({ isGuard }) => !isGuard) ?? branch).conditional.branches[0]!;
}

/** Adds `<version>` above a test, where a header may be included. The context must have the code of its file. */
export function includeVersionAbove(branch: Branch, context: CheckContext): Edit {
  const { project } = context;
  const { file } = branch;
  const first = outermostIf(branch);
  const sets = profileSetsOf(project);
  const readers = profilesReading(project, file);
  const [, probe, include, endif] = guardedVersionInclude(first) as [string, string, string, string];
  const lacksOperator = (readers & ~sets.regardless(defined("__has_include"))) !== 0n;
  const lines = lacksOperator ? guardedVersionInclude(first) : [probe, include, endif];
  const code = codeLinesOf(file, context).filter(({ line }) => line < first.line);
  const marks = code.flatMap(tokensOf).map(({ text }) => text);
  const count = (mark: string): number => marks.filter((text) => text === mark).length;
  if (count("{") === count("}") && /^[;}]$/.test(marks.at(-1) ?? ";")) return insertBefore(first, lines);
  const anchor = file.includes.findLast((each) => isUnconditional(each) && each.line < code[0]!.line);
  if (anchor) return insertAfter(anchor, lines);
  const around = file.branchAtLine(code[0]!.line);
  return insertBefore(around && !around.isGuard ? outermostIf(around) : code[0]!, lines);
}
