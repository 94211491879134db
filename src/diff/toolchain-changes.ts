import { wholeText } from "../syntax/compressed-text.ts";
import { standardHeader } from "../knowledge/standard-headers.ts";
import { Define, MacroDirective, type SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import { type Candidates, compareMacros } from "../analysis/toolchains/compare-macros.ts";
import { compareBlocks } from "../analysis/toolchains/compare-blocks.ts";
import { documentedLabels } from "../analysis/toolchains/profiles.ts";
import { tableProfilesOf, unprofiledCompilersOf } from "../analysis/toolchains/project-toolchains.ts";
import { filesWithChangedBlocks } from "./block-changes.ts";
import type { ToolchainChanges } from "../analysis/toolchains/table.ts";
import type { Revision } from "../scan/revision.ts";
import type { Change } from "./change.ts";
import { directiveText } from "../scan/directive-text.ts";
import type { MacroChange } from "../scan/result.ts";

/** In a larger file, only the macros whose own definitions changed are evaluated. */
const MOST_DIRECTIVES = 5000;
const MOST_INCLUDERS = 20;

export interface ComparedTrees {
  readonly base: Revision;
  readonly head: Revision;
  readonly change: Change;
  readonly changes: readonly MacroChange[];
  readonly isReviewed: (path: string) => boolean;
}

/** The macros that a change elsewhere in the file can alter: those under a condition, and those that it undefines. */
function conditionalNames(file: SourceFile | undefined): string[] {
  if (!file || file.rowCount > MOST_DIRECTIVES) return [];
  return file.directives.flatMap((directive) => {
    if (!(directive instanceof MacroDirective)) return [];
    return directive.kind === "undef" || directive.ancestors.some(({ isGuard }) => !isGuard) ? directive.name : [];
  });
}

/** A file's directives but for the touched definitions, whose effects are followed by name. */
function otherDirectivesOf({ directives }: SourceFile, touched: ReadonlySet<string>): string {
  const others = directives.filter((directive) => !(directive instanceof Define && touched.has(directive.name)));
  return others.map(directiveText).join("\n");
}

function standardIncludesOf(file: SourceFile): string {
  return file.includes.flatMap(({ header }) => (header && standardHeader(header.name) ? header.name : [])).join();
}

/** A header that gains or loses a standard header does so for the feature tests of the files that include it. */
function featureTestsDownstream(project: Project, file: SourceFile): Candidates[] {
  return project.includes
    .includers(file)
    .map((include) => include.file)
    .filter(({ tests }) => tests.some(({ name }) => name.startsWith("__cpp_lib_")))
    .slice(0, MOST_INCLUDERS)
    .map((includer) => ({ file: includer, names: conditionalNames(includer) }));
}

function candidatesOf({ base, head, change, isReviewed }: ComparedTrees, touched: ReadonlySet<string>): Candidates[] {
  return change.files.flatMap(({ path, basePath }) => {
    const before = basePath === undefined ? undefined : base.project.source(basePath);
    const after = head.project.source(path);
    const file = after ?? before;
    if (!file || (before && after && wholeText(before.table) === wholeText(after.table)) || !isReviewed(path))
      return [];
    const defined = touched.size === 0 ? [] : [after, before].flatMap((side) => side?.defines ?? []);
    const own = defined.flatMap(({ name }) => (touched.has(name) ? name : []));
    if (!before || !after) return { file, names: own };
    const conditional = [...conditionalNames(after), ...conditionalNames(before)];
    const mayDiffer =
      conditional.length > 0 && otherDirectivesOf(before, touched) !== otherDirectivesOf(after, touched);
    const names = mayDiffer ? [...own, ...conditional] : own;
    const hasSameIncludes = standardIncludesOf(before) === standardIncludesOf(after);
    return [{ file, names }, ...(hasSameIncludes ? [] : featureTestsDownstream(head.project, after))];
  });
}

/** What a change does on each toolchain, to macros and to blocks of code. Undefined if it can touch neither. */
export async function toolchainChanges(trees: ComparedTrees): Promise<ToolchainChanges | undefined> {
  const { base, head, change, changes, isReviewed } = trees;
  const profiles = tableProfilesOf(head.project);
  if (profiles.length === 0) return undefined;
  const touched = new Set(changes.map(({ name }) => name));
  const candidates = candidatesOf(trees, touched).filter(({ names }) => names.length > 0);
  const changed = await filesWithChangedBlocks(trees, isReviewed);
  const blocks = compareBlocks(base.project, head.project, changed.files);
  const blocksTruncated = changed.truncated || blocks.truncated;
  if (candidates.length + blocks.rows.length === 0 && !blocksTruncated) return undefined;
  const basePathOf = (path: string): string | undefined => change.basePathOf(path);
  const comparison = { base: base.project, head: head.project, candidates, touched, basePathOf, isReviewed };
  const unprofiled = blocks.rows.length > 0 ? unprofiledCompilersOf(head.project) : [];
  return {
    ...compareMacros(comparison, profiles),
    documented: documentedLabels(profiles),
    ...(blocks.rows.length > 0 && { blocks: blocks.rows }),
    ...(blocksTruncated && { blocksTruncated }),
    ...(unprofiled.length > 0 && { unprofiled }),
  };
}
