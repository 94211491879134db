import { posix } from "node:path";
import type { SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { areVariants, byAnalogy, fitOf, stemOf } from "./guard-names.ts";
import { meetingsOf } from "./meetings.ts";

/** A header that has the guard of another, where the two are no alternatives. */
export interface Clash {
  readonly owner: SourceFile;
  /** A file that includes both. */
  readonly meetingIn: SourceFile | undefined;
  /** Its folder names each guard after its header, so this one is a leftover even in a copy or an alternative. */
  readonly breaksConvention: boolean;
}

/** A guard that more headers than this share is a convention, as with one `board.h` for each board. */
const MOST_NAMESAKES = 4;
const MOST_NEIGHBOURS = 30;
/** How many neighbours must name their guards alike for that to be a rule of the folder. */
const FIRM_CONVENTION = 4;

const folderOf = ({ path }: SourceFile): string => posix.dirname(path);

const guardedByFolder = memoize((project: Project) =>
  groupBy(
    project.sources.filter(({ guard }) => guard),
    folderOf,
  ),
);

/** The guard that a header would have if it followed most of its neighbours, once for each of them. */
export function conventionalGuards(project: Project, file: SourceFile): string[] {
  const guesses = (guardedByFolder(project).get(folderOf(file)) ?? [])
    .filter((neighbour) => neighbour !== file && posix.extname(neighbour.path) === posix.extname(file.path))
    .slice(0, MOST_NEIGHBOURS)
    .flatMap(({ path, guard }) => byAnalogy(file.path, { path, guard: guard!.name }) ?? []);
  return [...groupBy(guesses, (guess) => guess).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

/** Whether a header was plainly made from a copy of the one that the guard is named after. */
function keptGuardOf(project: Project, file: SourceFile, owner: SourceFile, isPair: boolean): boolean {
  const { name } = file.guard!;
  const [conventional] = conventionalGuards(project, file);
  if (fitOf(name, owner.path) === 0 || conventional === name) return false;
  if (stemOf(file.path) !== stemOf(owner.path)) {
    const isNear = isPair || folderOf(file) === folderOf(owner);
    return isNear && fitOf(name, file.path) < fitOf(name, owner.path) && !areVariants(file.path, owner.path);
  }
  // `lib/tls/impl.h` beside `lib/impl.h`, where the guards under `tls` all have that word.
  const folders = file.path.split("/");
  return folders.some(
    (folder, at) =>
      folders.toSpliced(at, 1).join("/") === owner.path &&
      conventional?.replace(`${folder.toUpperCase()}_`, "") === name,
  );
}

/** The header of a group that has the best right to the guard: the one that it is named after, or else the oldest. */
export function byRight(group: readonly SourceFile[], base: Project | undefined): SourceFile[] {
  const { name } = group[0]!.guard!;
  const hadIt = ({ path }: SourceFile): number => Number(base?.source(path)?.guard?.name === name);
  const depth = ({ path }: SourceFile): number => path.split("/").length;
  return group.toSorted(
    (a, b) => fitOf(name, b.path) - fitOf(name, a.path) || hadIt(b) - hadIt(a) || depth(a) - depth(b),
  );
}

/** The clash of a header with one that has a better right to their guard. */
export function clashOf(project: Project, file: SourceFile, ranked: readonly SourceFile[]): Clash | undefined {
  if (ranked.filter(({ path }) => stemOf(path) === stemOf(file.path)).length > MOST_NAMESAKES) return undefined;
  for (const owner of ranked.slice(0, Math.min(ranked.indexOf(file), MOST_NAMESAKES))) {
    const meetings = meetingsOf(project, file, owner);
    // Separate conditions may exclude each other, as those of two platforms do.
    const meetingIn = meetings.every(({ kind }) => kind === "together") ? meetings[0]?.file : undefined;
    const isKept = keptGuardOf(project, file, owner, ranked.length === 2);
    const breaksConvention =
      isKept && conventionalGuards(project, file).length >= FIRM_CONVENTION && folderOf(file) === folderOf(owner);
    const mayMeet = meetings.every(({ kind }) => kind !== "exclusive");
    if (meetingIn ?? (breaksConvention || (isKept && mayMeet))) return { owner, meetingIn, breaksConvention };
  }
  return undefined;
}
