import { posix } from "node:path";
import type { SourceFile } from "../../syntax/directive.ts";
import { lastPartStart } from "../../build-files/text.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { areVariants, byAnalogy, fitOf, stemOf } from "./guard-names.ts";
import { commonIncluders } from "./common-includers.ts";

/** A header that has the guard of another, where no conditional chooses between the two. */
export interface Clash {
  readonly owner: SourceFile;
  /** A file that includes both. */
  readonly includer: SourceFile | undefined;
  /** Whether the two lie where one build sees both: in one folder, or one a folder deeper than the other. */
  readonly isNear: boolean;
  readonly isNamesake: boolean;
  /** Its folder names each guard after its header, so this one is a leftover even in an unchanged copy. */
  readonly breaksConvention: boolean;
}

/** A guard that more headers of one name than this share is a convention, as with one `board.h` for each board. */
const CONVENTIONAL_NAMESAKES = 4;
const NEIGHBOURS_SAMPLED = 30;
/** How many neighbours must name their guards alike for that to be a rule of the folder. */
const FIRM_CONVENTION = 4;

const folderOf = ({ path }: SourceFile): string => posix.dirname(path);
const kindOf = ({ path }: SourceFile): string => path.slice(0, lastPartStart(path)) + posix.extname(path);

/** By folder and extension. */
const guardedByKind = memoize((project: Project) =>
  groupBy(
    project.sources.filter(({ guard }) => guard),
    kindOf,
  ),
);

function guardsByAnalogy(project: Project, file: SourceFile): string[] {
  const guesses = (guardedByKind(project).get(kindOf(file)) ?? [])
    .slice(0, NEIGHBOURS_SAMPLED + 1)
    .filter((neighbour) => neighbour !== file)
    .slice(0, NEIGHBOURS_SAMPLED)
    .flatMap(({ path, guard }) => byAnalogy(file.path, { path, guard: guard!.name }) ?? []);
  return [...groupBy(guesses, (guess) => guess).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

const conventionsIn = memoize((project: Project) => memoizeByKey((file: SourceFile) => guardsByAnalogy(project, file)));

/** The guard that a header would have if it followed most of its neighbours, once for each of them. */
export const conventionalGuards = (project: Project, file: SourceFile): readonly string[] =>
  conventionsIn(project)(file);

/** Whether a header was plainly made from a copy of the one that the guard is named after. */
function keptGuardOf(project: Project, file: SourceFile, owner: SourceFile, isPair: boolean): boolean {
  const { name } = file.guard!;
  const conventional = (): string | undefined => conventionalGuards(project, file)[0];
  if (fitOf(name, owner.path) === 0) return false;
  if (stemOf(file.path) !== stemOf(owner.path)) {
    const isNear = isPair || folderOf(file) === folderOf(owner);
    return isNear && fitOf(name, file.path) < fitOf(name, owner.path) && conventional() !== name;
  }
  // `lib/tls/impl.h` beside `lib/impl.h`, where the guards under `tls` all have that word.
  const folders = file.path.split("/");
  return folders.some(
    (folder, at) =>
      folders.toSpliced(at, 1).join("/") === owner.path &&
      conventional() !== name &&
      conventional()?.replace(`${folder.toUpperCase()}_`, "") === name,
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

/** The clash of a header with one that has a better right to their guard. `base` is the tree before a change. */
export function clashOf(
  project: Project,
  file: SourceFile,
  ranked: readonly SourceFile[],
  base: Project | undefined,
): Clash | undefined {
  if (ranked.filter(({ path }) => stemOf(path) === stemOf(file.path)).length > CONVENTIONAL_NAMESAKES) return undefined;
  for (const owner of ranked.slice(0, Math.min(ranked.indexOf(file), CONVENTIONAL_NAMESAKES))) {
    const includers = commonIncluders(project, file, owner);
    // Separate conditions may exclude each other, as those of two platforms do.
    const includer = includers.every(({ kind }) => kind === "together") ? includers[0]?.file : undefined;
    const [outer, inner] = [`${folderOf(file)}/`, `${folderOf(owner)}/`].sort((a, b) => a.length - b.length);
    const isKept = keptGuardOf(project, file, owner, ranked.length === 2);
    const isNewSibling =
      outer === inner && ranked.length === 2 && base?.source(owner.path) !== undefined && !base.source(file.path);
    const isNamesake = stemOf(file.path) === stemOf(owner.path);
    const hasConvention =
      outer === inner &&
      !areVariants(file.path, owner.path) &&
      conventionalGuards(project, file).length >= FIRM_CONVENTION;
    const breaksConvention = isKept && (isNamesake || hasConvention);
    const isChosen = includers.some(
      ({ kind }) => kind === "exclusive" || (kind === "separate" && areVariants(file.path, owner.path)),
    );
    if (includer ?? ((isKept && hasConvention) || ((isKept || isNewSibling) && !isChosen))) {
      return {
        owner,
        includer,
        isNear: outer === "./" || inner!.startsWith(outer!) || isNamesake,
        isNamesake,
        breaksConvention,
      };
    }
  }
  return undefined;
}
