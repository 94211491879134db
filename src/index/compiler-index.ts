import type { CompilerFacts, Dialect, NamedCompiler, Refusal } from "../build-files/compilers/facts.ts";
import { baseName } from "../build-files/text.ts";
import { ACCURATE_CPLUSPLUS } from "../knowledge/compiler-flags.ts";
import { isTestOrExamplePath, isTranslationUnit, isVendoredPath } from "./source-paths.ts";
import type { TreeFile } from "./tree-file.ts";

export interface Place {
  readonly path: string;
  readonly line: number;
}

type File = CompilerFacts & { readonly path: string };

/** What is built there is not the project itself. */
const SIDE_FOLDER = /(?:^|\/)(?:demos?|docs?|contrib|extras?|g(?:oogle)?test)\//i;
const CI_FILE = /\.(?:ya?ml|star|jsonnet)$/;
/** A build file speaks for the whole tree only near its top, or from a folder that is kept for such files. */
const CENTRAL = /^(?:[^/]+\/)?[^/]+$|^(?:[^/]+\/)?(?:\.?cmake|toolchains?|make|mk|cross|meson|ini)[^/]*\//i;
const PORTABLE_BUILD = /^(?:CMakeLists\.txt|(?:GNU)?[Mm]akefile|meson\.build|configure(?:\.ac)?)$/;

const isSide = (path: string): boolean => isTestOrExamplePath(path) || SIDE_FOLDER.test(path);

function answersTo({ path, compilers = [] }: File, reference: string): NamedCompiler[] {
  if (reference.startsWith("/")) {
    return reference.toLowerCase() === `/${path.toLowerCase()}` ? compilers.filter(({ role }) => role === "build") : [];
  }
  return compilers.filter(({ preset }) => (preset ?? baseName(path)) === reference);
}

/** What the tree's own CI and build files say about compilers. */
export class CompilerIndex {
  /** In order of path. */
  readonly named: readonly (NamedCompiler & Place)[];
  readonly refusals: readonly (Refusal & Place)[];
  /** A flag for the tests alone does nothing for the users of a library. */
  readonly flags: ReadonlyMap<string, Place>;
  /** Whether any file passes `/Zc:__cplusplus`, if only to the tests. */
  readonly knowsAccurateCplusplus: boolean;
  readonly dialects: ReadonlySet<Dialect>;
  /** The oldest that the build asks for, as a year. */
  readonly cStandard: number | undefined;
  readonly cStandardFile: string | undefined;
  readonly problems: readonly { readonly path: string; readonly reason: string }[];
  /** Whether a build system at the top runs the machine's compiler in its default dialect. */
  readonly hasPortableBuild: boolean;
  private readonly hasConfigureStep: boolean;

  constructor(tree: readonly TreeFile[]) {
    const files = tree.flatMap(({ path, compilers }) =>
      compilers && !isVendoredPath(path) ? { ...compilers, path } : [],
    );
    const main = files.filter(({ path }) => CI_FILE.test(path) || !isSide(path));
    const atTop = tree.filter(({ path, build }) => build && PORTABLE_BUILD.test(path));
    this.hasPortableBuild = atTop.length > 0;
    this.hasConfigureStep = atTop.some(({ path }) => !/makefile/i.test(path));
    this.named = this.namedIn(files, main);
    this.refusals = refusalsIn(main);
    // Where all that the build compiles is tests, only what it exports tells how MSVC reads the headers for users.
    const buildsOnlyTests = (): boolean =>
      tree.some(({ path }) => isTranslationUnit(path)) &&
      tree.every(({ path }) => !isTranslationUnit(path) || isVendoredPath(path) || isSide(path));
    this.knowsAccurateCplusplus = files.some(({ flags }) => flags?.some(({ flag }) => flag === ACCURATE_CPLUSPLUS));
    const isForTests = this.knowsAccurateCplusplus && buildsOnlyTests();
    const flags = main.flatMap(({ path, flags = [] }) =>
      flags
        .filter(
          ({ flag, isPrivate }) => !(flag === ACCURATE_CPLUSPLUS && (isPrivate || CI_FILE.test(path)) && isForTests),
        )
        .map(({ flag, line }) => [flag, { path, line }] as const),
    );
    this.flags = new Map(flags.toReversed());
    const central = main.filter(({ path }) => this.speaksForTree(path));
    this.dialects = new Set(central.flatMap(({ dialects = [] }) => dialects));
    this.cStandard = main.flatMap(({ cStandard }) => cStandard ?? []).sort((a, b) => a - b)[0];
    this.cStandardFile = main.find(({ cStandard }) => cStandard && cStandard === this.cStandard)?.path;
    this.problems = files.flatMap(({ path, problem }) => (problem ? { path, reason: problem } : []));
  }

  /** Under a build at the top, a file deep in the tree is mostly that of a bundled library. */
  private speaksForTree(path: string): boolean {
    return !this.hasPortableBuild || CENTRAL.test(path) || CI_FILE.test(path);
  }

  /** Beside CMake, Meson or autoconf, a further makefile is only one more way to build. */
  private isCentral(path: string): boolean {
    return (
      CENTRAL.test(path) && !(this.hasConfigureStep && /\.mk$|.makefile|makefile./i.test(path.replace(/^GNU/, "")))
    );
  }

  private namedIn(files: readonly File[], main: readonly File[]): (NamedCompiler & Place)[] {
    const withCompilers = files.filter(({ compilers }) => compilers?.length);
    const isFirmware = main.some(
      ({ path, compilers }) =>
        this.isCentral(path) && compilers?.some(({ system, role }) => system === "none" && role === "build"),
    );
    const runByCi = new Set<NamedCompiler>();
    const displaced = new Set<NamedCompiler>();
    for (const job of withCompilers.flatMap(({ compilers = [] }) => compilers)) {
      const chosen =
        job.yieldsTo?.flatMap((reference) => withCompilers.flatMap((file) => answersTo(file, reference))) ?? [];
      for (const one of job.role === "ci" ? chosen : []) runByCi.add(one);
      // A script that builds firmware, or a makefile that includes the choice of its compiler, runs the cross compiler.
      const buildsFirmware = isFirmware && job.yieldsTo?.includes("/CMakeLists.txt") === false;
      if (chosen.length > 0 || buildsFirmware) displaced.add(job);
    }
    return withCompilers.flatMap((file) =>
      file.compilers!.flatMap((one) => {
        if (displaced.has(one) || !(runByCi.has(one) || main.includes(file))) return [];
        if (!runByCi.has(one) && one.system !== "none" && !this.speaksForTree(file.path)) return [];
        const isOnlyBuild = one.system === "none" && !this.hasPortableBuild && !CI_FILE.test(file.path);
        const isCentral = one.role === "build" && this.isCentral(file.path);
        const role = runByCi.has(one) || one.role === "ci" ? "ci" : isCentral || isOnlyBuild ? "build" : "extra";
        return { ...one, role, path: file.path };
      }),
    );
  }
}

/** A CMake module's check counts only if the top file always runs it: one for coverage may well demand GCC. */
function refusalsIn(files: readonly File[]): (Refusal & Place)[] {
  const reached = new Set(files.filter(({ path }) => /^(?:CMakeLists\.txt|meson\.build|configure\.\w+)$/.test(path)));
  const runs = new Set<string>();
  for (const file of reached) {
    for (const name of file.runs ?? []) runs.add(name);
    for (const other of files) {
      const name = /([^/]+)(?:\/CMakeLists\.txt|\.cmake)$/.exec(other.path)?.[1];
      if (name && other.refusals?.length && runs.has(name.toLowerCase())) reached.add(other);
    }
  }
  return [...reached].flatMap(({ path, refusals = [] }) =>
    refusals.flatMap((refusal) =>
      refusal.within === undefined || runs.has(refusal.within) ? { ...refusal, path } : [],
    ),
  );
}
