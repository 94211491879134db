import type { Notice, SourceFile } from "../../syntax/directive.ts";
import { append, concatenated, groupBy, lazy } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isVendoredPath } from "../../index/source-paths.ts";
import { baseName, folderOf } from "../../build-files/text.ts";
import { code } from "../../diagnostics/wording.ts";
import { guestSources } from "./guests.ts";
import { commonest, isChipMaker, ownersOf, type Owners } from "./owners.ts";
import { licencesByFolder, packageFoldersAround, type PackageFolder } from "./package-folders.ts";
import { dependenceOn, headerNamesIn, isConfiguration, isProduct } from "./project-headers.ts";

/** Files that seem to have come from one other project, and why. */
interface Suspect {
  readonly files: readonly SourceFile[];
  readonly reason: string;
  /** Whether a file that another holder has signed is theirs even if it has been patched to include the project's. */
  readonly isPlain?: boolean;
  readonly leastFiles?: number;
}

/** A library may have a little glue. Past this share of files that are the project's or build on it, it is no library. */
const GLUE_SHARE = 0.25;
/** The share of a folder's files from which their holder is taken to hold the unsigned ones too. */
const SIGNED_SHARE = 2 / 3;
/** Holders with this many times the rest of the code are the project, whatever the root's licence says. */
const DOMINANCE = { chipMakers: 20, others: 4 };

const LIBRARY_FOLDER = /(?:^|\/)(?:libs?|libraries|contrib|ext|tpls|components|middlewares?)(?:\/|$)/i;
const PACKAGE_REASONS = {
  licence: "it has a licence of its own",
  version: "it is a numbered release of another project",
  sdk: "it is an SDK with another copyright holder",
  manifest: "it is a packaged Arduino library",
};

const isHeldBy = ({ holders }: Owners, notice: Notice, leastFiles = 0): boolean =>
  notice.holders.some((holder) => (holders.get(holder) ?? -1) >= leastFiles);
const isSigned = ({ notice }: SourceFile): boolean => notice.holders.length > 0;

/**
 * How many files a holder must sign elsewhere to be the project's in this package, since one header may have been copied
 * out of it. In a tree of many holders one is enough: a licence file there may lie above thousands of the tree's own.
 */
function leastFilesFor({ mark }: PackageFolder, files: readonly SourceFile[], { isCommunity }: Owners): number {
  return isCommunity && mark !== "sdk" ? 0 : GLUE_SHARE * files.length;
}

function isAnothersPackage(folder: PackageFolder, files: readonly SourceFile[], owners: Owners): boolean {
  const { mark, licences } = folder;
  const leastFiles = leastFilesFor(folder, files, owners);
  if (licences.some((licence) => isHeldBy(owners, licence, leastFiles))) return false;
  if (files.filter(({ notice }) => isHeldBy(owners, notice, leastFiles)).length > GLUE_SHARE * files.length)
    return false;
  const isOther = ({ holders, licence }: Notice): boolean =>
    holders.length > 0 || (licence !== undefined && !owners.licences.has(licence));
  return mark === "manifest" || licences.some(isOther) || 2 * files.filter(isSigned).length >= files.length;
}

/** The files of each holder who is not the project's, less those that a library leaves for its users to edit. */
function otherHolders(folders: readonly (readonly SourceFile[])[], owners: Owners): Map<string, SourceFile[]> {
  const holderOf = ({ notice }: SourceFile): string | undefined =>
    isHeldBy(owners, notice) ? undefined : notice.holders[0];
  const held = new Map<string, SourceFile[]>();
  for (const files of folders) {
    const holders = files.map(holderOf).filter((holder) => holder !== undefined);
    const usual = holders.length >= SIGNED_SHARE * files.length ? commonest(holders) : undefined;
    for (const file of holders.length > 0 ? files : []) {
      const holder = isSigned(file) ? holderOf(file) : usual;
      if (holder !== undefined && !isConfiguration(file.path)) append(held, holder, file);
    }
  }
  return held;
}

function suspectsByHolder(held: readonly [string, SourceFile[]][], loose: readonly SourceFile[]): Suspect[] {
  const suspected = new Set(held.flatMap(([, files]) => files));
  const rest = held.length > 0 ? loose.filter((file) => !suspected.has(file) && isProduct(file)).length : 0;
  return [true, false].flatMap((isMaker) => {
    const groups = held.filter(([holder]) => isChipMaker(holder) === isMaker);
    const size = groups.flatMap(([, files]) => files.filter(isProduct)).length;
    if (size > rest * (isMaker ? DOMINANCE.chipMakers : DOMINANCE.others)) return [];
    const reason = isMaker ? "it is a chip maker's code" : "it has another copyright holder";
    return groups.map(([holder, files]) => ({ files, reason: `${reason} (${code(holder)})` }));
  });
}

/** Those that a folder's marks or a copyright notice point to. */
function findSuspects(
  folders: ReadonlyMap<string, readonly SourceFile[]>,
  around: (folder: string) => readonly PackageFolder[],
  licences: ReadonlyMap<string, readonly Notice[]>,
): { suspects: Suspect[]; owners: Owners } {
  const packages = new Map<PackageFolder, SourceFile[]>();
  let total = 0;
  for (const [path, files] of folders) {
    total += files.length;
    for (const folder of around(path)) for (const file of files) append(packages, folder, file);
  }
  const root = [...(licences.get("") ?? [])];
  for (const [folder, { length }] of packages) {
    // A project may lie in one folder of its repository, with its licence.
    const isProject = folder.mark === "licence" && !folder.path.includes("/") && 2 * length > total;
    if ((isProject || length === total) && packages.delete(folder)) root.push(...folder.licences);
  }

  const outside = (chosen: { has(folder: PackageFolder): boolean }, isLibrary: boolean): (readonly SourceFile[])[] =>
    [...folders].flatMap(([path, files]) =>
      LIBRARY_FOLDER.test(path) === isLibrary && !around(path).some((folder) => chosen.has(folder)) ? [files] : [],
    );
  const [plain, inLibraries] = [concatenated(outside(packages, false)), concatenated(outside(packages, true))];
  const noticesOf = (files: readonly SourceFile[]): Notice[] => files.map(({ notice }) => notice);
  const owners = ownersOf(root, noticesOf(plain), noticesOf(inLibraries));
  const loose = [...plain, ...inLibraries];
  if (!loose.some(isProduct)) return { suspects: [], owners };

  const foreign = new Map([...packages].filter(([folder, files]) => isAnothersPackage(folder, files, owners)));
  const held = [false, true].flatMap((isLibrary) => [...otherHolders(outside(foreign, isLibrary), owners)]);
  const byFolder = [...foreign].map(([folder, files]) => ({
    leastFiles: leastFilesFor(folder, files, owners),
    files,
    reason: PACKAGE_REASONS[folder.mark],
    isPlain: folder.mark !== "sdk",
  }));
  return { suspects: [...byFolder, ...suspectsByHolder(held, loose)], owners };
}

/**
 * The sources that are other people's, by path, each with the evidence. A folder's marks or a copyright notice raise the
 * question, and the includes settle it: the project's code builds on the project's headers, and a library does not.
 */
export function thirdPartySources(
  { sources, paths }: Pick<Project, "sources" | "paths">,
  licenceFiles: ReadonlyMap<string, Notice>,
): Map<string, string> {
  const folders = groupBy(sources, ({ path }) => folderOf(path));
  for (const path of folders.keys()) if (isVendoredPath(`${path}/`)) folders.delete(path);
  const licences = licencesByFolder(licenceFiles);
  const around = packageFoldersAround(paths, licences);
  const { suspects, owners } = findSuspects(folders, around, licences);

  const suspected = new Set(suspects.flatMap(({ files }) => files));
  const isOwn = (file: SourceFile): boolean => !suspected.has(file) && folders.has(folderOf(file.path));
  const buildsOnProject = dependenceOn(sources, isOwn);
  // An unsigned header that only the library includes is its own, such as a table or a certificate.
  const includedByProject = lazy(() => headerNamesIn(sources.filter(isOwn)));
  const isGlue = dependenceOn(
    sources,
    (file) => isOwn(file) && (isSigned(file) || includedByProject().has(baseName(file.path))),
  );
  const found = new Map<string, string>();
  for (const { files, reason, isPlain, leastFiles } of suspects) {
    const others = files.filter(({ notice }) => notice.claim !== "skeleton" && !isHeldBy(owners, notice, leastFiles));
    const apart = new Set(others.filter((file) => !buildsOnProject(file)));
    const isLibrary = apart.size >= (1 - GLUE_SHARE) * files.length;
    for (const file of others) {
      const isTheirs =
        (isLibrary && (apart.has(file) || (isSigned(file) && !isGlue(file)))) || (isPlain && isSigned(file));
      if (isTheirs && !found.has(file.path)) found.set(file.path, reason);
    }
  }
  for (const { path, notice } of sources) {
    if (notice.claim === "copy" && !found.has(path)) found.set(path, "it says that it is a copy from another project");
  }
  return new Map([...guestSources({ sources, folders, around, owners }, ({ path }) => found.has(path)), ...found]);
}
