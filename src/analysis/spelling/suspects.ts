import type { MacroDirective, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import { getOrCreate, groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import { hasSource, originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { CheckContext, RuleContext } from "../../diagnostics/rule.ts";
import { isDisabled, isOverruled } from "../conditions/disabled-code.ts";
import { argumentTestsOf } from "../switches/option-testers.ts";
import { switchesOf } from "../switches/switches.ts";
import { filesWithCodeTests, unsourcedCodeTests, type CodeTest } from "../switches/tests-in-code.ts";
import { isOnlyBuildName } from "./build-names.ts";
import { definedNamesOf } from "./defined-names.ts";

const LONGEST_NAME = 200;

/** A name that is tested and that nothing defines, or one `#define` or `#undef` of a name that nothing reads. */
export interface Suspect {
  readonly name: string;
  readonly tests: readonly MacroTest[];
  readonly codeTests: readonly CodeTest[];
  readonly directive?: MacroDirective;
  /** Where those are. */
  readonly files: readonly SourceFile[];
}

const testFinder = memoize((project: Project) =>
  memoizeByKey((name: string): readonly MacroTest[] =>
    [
      ...project.macros.tests(name).filter(({ form }) => form !== "argument"),
      ...(argumentTestsOf(project).get(name) ?? []),
    ].filter(({ branch }) => !isOverruled(branch) && !isDisabled(branch)),
  ),
);

/** The conditions that read a name as a macro, themselves or through a tester, in code that is in use. */
export const testsOf = (project: Project, name: string): readonly MacroTest[] => testFinder(project)(name);

export function filesOf(places: readonly { readonly file: SourceFile }[]): SourceFile[] {
  return [...new Set(places.map(({ file }) => file))];
}

function lacksSource(project: Project, name: string): boolean {
  if (name.length > LONGEST_NAME || project.macros.tests(name)[0]?.branch.isGuard) return false;
  return !hasSource(project, name) || isOnlyBuildName(project, name);
}

/** The names that the focus has in conditions and that no macro is known to have, each with all of its tests. */
export const unsourcedNames = memoize((focus: Focus): ReadonlyMap<string, readonly MacroTest[]> => {
  const { project, tested } = focus;
  const names = new Map<string, readonly MacroTest[]>();
  const pasted = [...argumentTestsOf(project)].filter(([, tests]) => tests.some(({ file }) => focus.has(file)));
  for (const name of [...tested.keys(), ...pasted.map(([name]) => name)]) {
    const tests = lacksSource(project, name) ? testsOf(project, name) : [];
    if (tests.length > 0) names.set(name, tests);
  }
  return names;
});

/** A rule's contexts differ from call to call, and its focus does not. */
export function perFocus<C extends RuleContext, V>(compute: (context: C) => V): (context: C) => V {
  const results = new WeakMap<Focus, V>();
  return (context) => getOrCreate(results, context.focus, () => compute(context));
}

/** The names that the focus gives to testers in its code and that have no source. It reads `filesWithCodeTests`. */
export const unsourcedInCode = perFocus(
  ({ project, focus, codeOf }: CheckContext): ReadonlyMap<string, readonly CodeTest[]> => {
    const tests = [...filesWithCodeTests(focus)].flatMap((file) => {
      const code = codeOf(file);
      return code ? unsourcedCodeTests(project, file, code) : [];
    });
    return groupBy(tests, ({ name }) => name);
  },
);

/** Whether a test does nothing but avoid defining its name twice: `#ifndef X`, `#define X`, `#endif`, perhaps with a comment. */
function onlyAvoidsRedefinition({ name, branch, file, form }: MacroTest): boolean {
  if (form !== "defined" || branch.endRow !== branch.row + 2 || branch.closingLine - branch.endLine > 3) return false;
  return file.macroDirectivesNamed(name).some((directive) => branch.contains(directive));
}

/** Whether a definition gives the name more than a flag's 0, 1 or nothing. */
export function hasValue({ macros }: Project, name: string): boolean {
  return macros.definitions(name).some(({ body }) => body.length > 1 || !["1", "0", undefined].includes(body[0]?.text));
}

export function isRead(project: Project, name: string): boolean {
  const { macros } = project;
  return macros.isUsed(name) || !macros.tests(name).every(onlyAvoidsRedefinition) || argumentTestsOf(project).has(name);
}

/** Whether nothing reads the name, and nothing says that something outside the tree does. */
export function isUnread(project: Project, name: string): boolean {
  if (isRead(project, name) || !isMacroLike(name) || project.documents.offered().has(name)) return false;
  if (switchesOf(project).isSwitch(name) || project.build.mentions(name)) return false;
  return originOutsideSources(project, name) === undefined;
}

/** The flags and chosen values of these files that are unread, and the names that they undefine and nothing defines. */
export function unreadNames(project: Project, files: Iterable<SourceFile>): string[] {
  const names = new Set<string>();
  for (const file of files) {
    const defined = definedNamesOf(file);
    for (const name of defined.flags) if (isUnread(project, name)) names.add(name);
    for (const name of defined.chosen) if (isUnread(project, name)) names.add(name);
    for (const name of defined.undefined)
      if (isUnread(project, name) && !project.macros.isDefined(name)) names.add(name);
  }
  return [...names];
}
