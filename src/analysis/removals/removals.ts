import type { Define, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import { commentOffersOf, hasSource } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit } from "../../index/source-paths.ts";
import type { CheckContext, RuleContext } from "../../diagnostics/rule.ts";
import { likenessOf } from "../spelling/likeness.ts";
import { isForeign } from "../spelling/name-families.ts";
import { isDefaultFor } from "../spelling/relations.ts";
import { filesOf, perFocus, testsOf, unsourcedInCode, unsourcedNames } from "../spelling/suspects.ts";
import { filesWithCodeTests, type CodeTest } from "../switches/tests-in-code.ts";
import { isConfiguration } from "../provenance/project-headers.ts";

type Test = MacroTest | CodeTest;

/** A `#define`, a line of a build file, or an option that is offered as `//#define`. */
interface Definition {
  readonly name: string;
  readonly path: string;
  readonly line: number;
  readonly define?: Define;
  readonly isFlag?: boolean;
  readonly isCommentedOut?: boolean;
}

/** A test of a name whose last definition the change removes. */
export interface Removal {
  readonly test: Test;
  readonly definition: Definition;
  /** The new name that took its place. */
  readonly successor: string | undefined;
  /** False where the test may be meant to stay, for users who set the name themselves. */
  readonly isCertain: boolean;
}

function definitionsOf(project: Project, name: string): Definition[] {
  const inBuild = project.build.definitionsOf(name).filter(({ kind }) => kind === "flag" || kind === "generated");
  const offers = commentOffersOf(project).get(name) ?? [];
  return [
    ...project.macros.definitions(name).map((define) => ({ name, path: define.file.path, line: define.line, define })),
    ...inBuild.map(({ path, line, kind }) => ({ name, path, line, isFlag: kind === "flag" })),
    ...offers.flatMap(({ file, line, form }) =>
      form === "directive" ? { name, path: file.path, line, isCommentedOut: true } : [],
    ),
  ];
}

/** Whether the head still tells its users to set the name. Text that only describes it has fallen behind, as the test has. */
function isStillOffered(project: Project, base: Project, name: string): boolean {
  const { documents, build } = project;
  if (documents.settable().has(name) || commentOffersOf(project).has(name) || build.familyOf(name)) return true;
  if (documents.offered().has(name) && !base.documents.offered().has(name)) return true;
  // A build may set a name in ways that we do not follow. A file of Kconfig values only keeps the old one.
  return build.mentions(name) && !name.startsWith("CONFIG_");
}

/** Whether a header is still included but can no longer be read: it moved to a dependency, or the build now writes it. */
function isOutOfSight(project: Project, base: Project, path: string): boolean {
  const file = project.source(path) ? undefined : base.source(path);
  const includers = file ? base.includes.includers(file) : [];
  return includers.some(({ header }) => header !== undefined && project.includes.outside.has(header.name));
}

function isRemoved(project: Project, base: Project, name: string): boolean {
  const definitions = definitionsOf(base, name);
  if (definitions.length === 0 || hasSource(project, name) || isStillOffered(project, base, name)) return false;
  const isOwn =
    !isForeign(project, name) ||
    definitions.some(({ define, isFlag, isCommentedOut }) => !define && !isFlag && !isCommentedOut);
  return isOwn && !definitions.some(({ path }) => isOutOfSight(project, base, path));
}

/** A test that only refuses the name, as for an option that was retired. */
function isRefusal({ branch }: MacroTest): boolean {
  const { kind } = branch.file.directiveAt(Math.min(branch.row + 1, branch.file.rowCount - 1));
  return branch.kind !== "ifndef" && (kind === "error" || kind === "warning" || kind === "undef");
}

/** What each file defines, in any of the three ways. */
const namesByFile = memoize((project: Project) => {
  const inBuild = groupBy([...project.build.definitions.values()].flat(), ({ path }) => path);
  return memoizeByKey((path: string): string[] => {
    const file = project.source(path);
    const offered = file?.table.offers.filter(({ form }) => form === "directive") ?? [];
    return [...new Set([...(inBuild.get(path) ?? []), ...(file?.defines ?? []), ...offered].map(({ name }) => name))];
  });
});

/** The one new name that took the old one's place: the only one in its file, or the only near one. */
function successorOf(project: Project, base: Project, { name, path, define }: Definition): string | undefined {
  const only = (side: Project, other: Project): string[] =>
    namesByFile(side)(path).filter(
      (one) => !hasSource(other, one) && !commentOffersOf(other).has(one) && !one.endsWith("_MODULE"),
    );
  const added = only(project, base);
  const isAlike = (one: string): boolean =>
    !define || project.macros.definitions(one).some(({ body }) => spell(body) === spell(define.body));
  const isOnlyChange = added.length === 1 && only(base, project).length === 1 && isAlike(added[0]!);
  const likely = isOnlyChange ? added : added.filter((one) => likenessOf(name, one));
  return likely.length === 1 ? likely[0] : undefined;
}

/** Whether the base had the same test. In code, any use of the name in the file will do. */
function wasThere(base: Project, test: Test): boolean {
  if (!("form" in test)) return base.macros.filesUsing(test.argument).some(({ path }) => path === test.file.path);
  const { kind, tokens } = test.branch;
  return testsOf(base, test.name).some(({ branch }) => branch.kind === kind && spell(branch.tokens) === spell(tokens));
}

function removalFor(project: Project, base: Project, test: Test): Removal | undefined {
  const { name, file } = test;
  const before = base.source(file.path);
  // A test or an example that set the macro was only one user of an option.
  const speaksFor = ({ path }: Definition): boolean => !isTestOrExamplePath(path) || isTestOrExamplePath(file.path);
  const couldSee = ({ path }: Definition): boolean =>
    !isTranslationUnit(path) || !before || path === file.path || base.includes.reaches(base.source(path)!, before);
  const definitions = definitionsOf(base, name).filter((one) => speaksFor(one) && couldSee(one));
  const [definition] = definitions;
  if (!definition) return undefined;

  const wasOnlyDefault = definitions.every(
    ({ define }) => define && isDefaultFor(define, name) && !define.parent!.isGuard,
  );
  // The tests of a default were the way to ask whether the user had set it, and still are.
  const asksIfSet = "form" in test && test.form === "defined" && definitions.every(({ define }) => define?.body.length);
  if (wasOnlyDefault && asksIfSet) return undefined;
  const successor = successorOf(project, base, definition);
  // A comment that went away, with nothing in its place, may only have been tidied up, unless it was a setting.
  const wasOnlyComment = definitions.every(({ isCommentedOut }) => isCommentedOut);
  if (wasOnlyComment && successor === undefined && !isConfiguration(definition.path)) return undefined;
  // A header may go on offering an option that a flag or an includer has only stopped using.
  const wasSetByUser =
    !isTranslationUnit(file.path) && definitions.every(({ path, isFlag }) => isFlag ?? isTranslationUnit(path));
  const mayStillBeOffered = wasOnlyComment || wasSetByUser || project.documents.offered().has(name);
  const isCertain = wasThere(base, test) && !wasOnlyDefault && (!mayStillBeOffered || successor !== undefined);
  return { test, definition, successor, isCertain };
}

/** The files of the focus that may test a name which the change removes. */
export function filesWithRemovedNames({ project, focus, base }: RuleContext): SourceFile[] {
  if (!base) return [];
  const tests = [...unsourcedNames(focus)].flatMap(([name, all]) => (isRemoved(project, base, name) ? all : []));
  return [...new Set([...filesOf(tests), ...filesWithCodeTests(focus)])];
}

/** By file. It reads the code of `filesWithRemovedNames`. */
export const removalsIn = perFocus((context: CheckContext): ReadonlyMap<SourceFile, readonly Removal[]> => {
  const { project, focus, base } = context;
  const removed = [...unsourcedNames(focus), ...unsourcedInCode(context)].filter(([name]) =>
    isRemoved(project, base!, name),
  );
  const removals = removed
    .flatMap(([, tests]): readonly Test[] => tests)
    .filter((test) => focus.has(test.file) && !("form" in test && isRefusal(test)))
    .flatMap((test) => removalFor(project, base!, test) ?? []);
  return groupBy(removals, ({ test }) => test.file);
});
