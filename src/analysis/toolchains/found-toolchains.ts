import { wholeText } from "../../syntax/compressed-text.ts";
import type { NamedCompiler } from "../../build-files/compilers/facts.ts";
import type { Place } from "../../index/compiler-index.ts";
import type { Project } from "../../index/project.ts";
import { isOwnPath, isTestOrExamplePath, isTranslationUnit, isVendoredPath } from "../../index/source-paths.ts";
import { DEFAULT_RELEASES, NEWEST } from "../../knowledge/runner-images.ts";
import type { BuiltInToolchain } from "../../knowledge/toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS } from "../../knowledge/toolchains.ts";
import { mainLanguageOf } from "./language-modes.ts";
import { caveatOf, describe, type Match, toolchainsFrom, usesLibstdcxx } from "./nearest-toolchains.ts";

/** One reason for a part of a project's set. */
export interface Evidence extends Partial<Place> {
  readonly source: "settings" | "ci" | "build" | "code" | "default";
  /** What is named there: "GCC 4.8". */
  readonly compiler: string;
  /** The ids of the toolchains that it brings. */
  readonly toolchains: readonly string[];
  /** Why they are not quite what is named. */
  readonly caveat?: string;
  /** Whether it is older than its nearest profile, or has none. */
  readonly isUnprofiled?: boolean;
}

export interface Member extends Match {
  /** Whether CI names this very release. */
  readonly isNamed: boolean;
  /** Whether it is the nearest to something that CI runs, so that the project cannot mean to refuse it. */
  readonly isInCi: boolean;
}

export interface FoundToolchains {
  readonly members: ReadonlyMap<BuiltInToolchain, Member>;
  readonly evidence: readonly Evidence[];
  /** Whether the tree says what it builds with. */
  readonly isStated: boolean;
}

/** In a large tree, a few files that ask for a compiler are copies from elsewhere. */
const SHARE_OF_FILES = 0.01;

/** Where the project's own code tests one of these macros, or defines a macro that does. */
function askedFor({ macros, sources }: Project, names: readonly string[]): Place | undefined {
  const isOwn = ({ path, generated }: { path: string; generated: boolean }): boolean =>
    !generated && !isVendoredPath(path);
  const tests = names.flatMap((name) => macros.tests(name)).filter(({ file }) => isOwn(file));
  const isSmall = sources.length * SHARE_OF_FILES <= 1;
  const defines = (tests.length === 0 && isSmall ? sources.filter(isOwn) : [])
    .filter(({ table }) => {
      const text = wholeText(table);
      return names.some((name) => text.includes(name));
    })
    .flatMap((file) => file.defines.filter(({ body }) => body.some(({ text }) => names.includes(text))));
  const directives = [...tests.map(({ branch }) => branch), ...defines];
  // A small library may have a hundred tests, which say nothing of compilers.
  const product = sources.filter(({ path }) => !isTestOrExamplePath(path));
  if (new Set(directives.map(({ file }) => file)).size < product.length * SHARE_OF_FILES) return undefined;
  const first = directives.find(({ file }) => !isTestOrExamplePath(file.path)) ?? directives[0];
  return first && { path: first.file.path, line: first.line };
}

function msvcAskedAt(project: Project): (Partial<Place> & Pick<Evidence, "source">) | undefined {
  const solution = (): string | undefined =>
    project.paths.find((path) => /\.slnx?$/.test(path) && !isVendoredPath(path));
  const inBuild = project.build.msvcFile;
  const inCode = askedFor(project, ["_MSC_VER", "_MSC_FULL_VER", "_MSVC_LANG"]);
  if (inCode) return { ...inCode, source: "code" };
  const path = inBuild ?? solution();
  return path === undefined ? undefined : { path, source: "build" };
}

const isOnX64 = ({ processor }: BuiltInToolchain): boolean => processor === "x86-64";

const PUBLIC_HEADER = /^(?:[^/]+\/)?include\//;

/** Whether the tree offers C++ headers to users, who compile them with compilers of their own. */
function isCxxLibrary(project: Project): boolean {
  const own = project.sources.filter(({ path }) => isOwnPath(path));
  const isHeaderOnly = !own.some(({ path }) => isTranslationUnit(path));
  return (isHeaderOnly || own.some(({ path }) => PUBLIC_HEADER.test(path))) && mainLanguageOf(project) === "c++";
}

/** The tree's compilers. A library's users are not bound to the release that `ubuntu-latest` happens to have. */
function compilersOf(project: Project): (NamedCompiler & Place & { readonly oldest?: number })[] {
  const { named } = project.compilers;
  const pinned = new Set(
    named.flatMap(({ compiler, release = NEWEST, isFloating }) => (isFloating || release === NEWEST ? [] : compiler)),
  );
  const isOpen = ({ compiler, isFloating }: NamedCompiler): boolean => !!isFloating && !pinned.has(compiler);
  if (!named.some(isOpen) || !isCxxLibrary(project)) return [...named];
  return named.map((one) => (isOpen(one) ? { ...one, oldest: DEFAULT_RELEASES[one.compiler] } : one));
}

class Finder implements FoundToolchains {
  readonly members = new Map<BuiltInToolchain, Member>();
  readonly evidence: Evidence[] = [];
  readonly isStated: boolean;

  constructor(private readonly project: Project) {
    const named = compilersOf(project);
    this.isStated = named.some(({ role }) => role !== "extra");
    if (!this.isStated) this.addDefaults();
    const said = new Set<string>();
    const rank = ({ role, release }: NamedCompiler): number => (role === "ci" ? 0 : 2) + Number(release === undefined);
    // Clang takes the libstdc++ of the machine's GCC, and the project builds on machines with its oldest one.
    const oldestGcc = Math.min(
      ...new Set(
        named.map(({ compiler, system = "linux", oldest, release = NEWEST }) =>
          compiler === "gcc" && system === "linux" ? (oldest ?? release) : NEWEST,
        ),
      ),
    );
    for (const one of named.toSorted((a, b) => rank(a) - rank(b) || (a.release ?? 0) - (b.release ?? 0))) {
      const compiler = describe(one);
      if (said.has(compiler)) continue;
      said.add(compiler);
      const paired = { ...one, libraryRelease: Math.min(one.libraryRelease ?? NEWEST, oldestGcc) };
      const run = toolchainsFrom(paired, one.release ?? this.assumedRelease(one.compiler));
      const [nearest] = run;
      const older = one.oldest === undefined ? [] : toolchainsFrom(paired, one.oldest);
      const matches = [
        ...older.filter(({ toolchain }) => toolchain.release < (nearest?.toolchain.release ?? 0)),
        ...run,
      ];
      const isExact = nearest?.toolchain.release === Math.floor(one.release ?? 0) && nearest.processor === undefined;
      for (const match of matches) {
        const isInCi = one.role === "ci" && match === nearest && match.processor === undefined;
        this.add({ ...match, isInCi, isNamed: isInCi && isExact });
      }
      const toolchains = matches.map(({ toolchain }) => toolchain.id);
      const source = one.role === "ci" || /\.ya?ml$/.test(one.path) ? "ci" : "build";
      this.evidence.push({
        source,
        path: one.path,
        line: one.line,
        compiler,
        toolchains,
        caveat: caveatOf(one, nearest),
        isUnprofiled: !nearest || nearest.toolchain.release > (one.release ?? NEWEST) || undefined,
      });
    }
    if (this.isStated) this.addMsvcIfHandled();
  }

  /** For a compiler that is named without a release: the oldest that the tree names elsewhere, or else the default. */
  private assumedRelease(compiler: string): number {
    const releases = this.project.compilers.named.flatMap((one) =>
      one.compiler === compiler && one.release !== undefined && one.release !== NEWEST ? one.release : [],
    );
    const byDefault = DEFAULT_RELEASES[compiler] ?? 0;
    return releases.length > 0 && this.isStated ? releases.reduce((a, b) => Math.min(a, b)) : byDefault;
  }

  /** Of two compilers that one toolchain stands for, it keeps the one that it is closer to. */
  private add(member: Member): void {
    const known = this.members.get(member.toolchain) ?? member;
    const distance = ({ releases, libraries, processor }: Match): number =>
      Number(!!releases) + Number(!!libraries) + 2 * Number(processor !== undefined);
    const closer =
      distance(member) < distance(known) || (distance(member) === distance(known) && member.isNamed && !known.isNamed)
        ? member
        : known;
    this.members.set(member.toolchain, {
      ...closer,
      isNamed: known.isNamed || member.isNamed,
      isInCi: known.isInCi || member.isInCi,
    });
  }

  /** Adds a compiler from its default release on. */
  private addReleases(
    compiler: string,
    at: Omit<Evidence, "compiler" | "toolchains">,
    fits: (one: BuiltInToolchain) => boolean,
  ): void {
    const release = DEFAULT_RELEASES[compiler]!;
    const toolchains = BUILT_IN_TOOLCHAINS.filter(
      (one) => one.compiler === compiler && one.release >= release && fits(one),
    );
    for (const toolchain of toolchains) this.add({ toolchain, isNamed: false, isInCi: false });
    const { system } = toolchains[0] ?? {};
    this.evidence.push({
      ...at,
      compiler: describe({ compiler, release, system }),
      toolchains: toolchains.map(({ id }) => id),
    });
  }

  /** Code that reads MSVC's own name for its language mode is written for it, whatever CI runs. */
  private addMsvcIfHandled(): void {
    const { named } = this.project.compilers;
    const isSettled =
      named.some(({ compiler }) => compiler === "msvc") || named.every(({ system }) => system === "none");
    const place = isSettled ? undefined : askedFor(this.project, ["_MSVC_LANG"]);
    if (place) this.addReleases("msvc", { ...place, source: "code" }, isOnX64);
  }

  private addDefaults(): void {
    const isUsual = (one: BuiltInToolchain): boolean =>
      one.system === "macos" ||
      (one.cLibrary === "glibc" && (!usesLibstdcxx(one) || one.library!.release >= DEFAULT_RELEASES.gcc!));
    for (const compiler of ["gcc", "clang", "apple-clang"]) this.addReleases(compiler, { source: "default" }, isUsual);
    const msvc = msvcAskedAt(this.project);
    if (msvc) this.addReleases("msvc", msvc, isOnX64);
    const mingw = askedFor(this.project, ["__MINGW32__", "__MINGW64__"]);
    if (mingw) this.addReleases("gcc", { ...mingw, source: "code" }, ({ system }) => system === "windows");
  }
}

/** The toolchains that a tree's CI and build files name, or else the defaults. */
export function findToolchains(project: Project): FoundToolchains {
  return new Finder(project);
}
