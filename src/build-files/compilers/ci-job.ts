import { type Host, hostNamed, NEWEST } from "../../knowledge/runner-images.ts";
import { type Clue, cluesOf, type PlacedClue } from "./ci-commands.ts";
import { compilerNamed, processorNamed, releaseOf, targetIn } from "./compiler-names.ts";
import type { Compiler, NamedCompiler, Target } from "./facts.ts";
import type { Entry } from "./yaml-tree.ts";

/** One job of a CI service, with its matrix and variables filled in. */
export interface Job {
  /** The names of its runner and image, the most specific last. */
  readonly machines: readonly Entry[];
  readonly hasContainer: boolean;
  readonly entries: readonly Entry[];
  /** Whether it is known to build, whatever its commands are. */
  readonly builds: boolean;
}

type Placed<T> = T & { readonly line: number };
type ClueOf<Kind> = Placed<Clue & { readonly kind: Kind }>;

/** Images that hold one compiler: `gcc:9`, `silkeh/clang:15-bullseye`, `conanio/gcc11`. */
function compilerOfImage(image: string): Compiler | undefined {
  if (/espressif\/idf/.test(image)) return { compiler: "gcc", system: "none", processor: "xtensa" };
  if (/zephyr|zmk-|devkitpro/.test(image)) return { compiler: "gcc", system: "none" };
  if (/emsdk/.test(image)) return compilerNamed("emsdk");
  const [, compiler, version] =
    /(?:^|[/:_-])(gcc|clang)(?:-ubuntu)?(?:[-:_]?(\d[\d.]*|latest|dev)|$)/.exec(image) ?? [];
  const target = targetIn(image);
  if (!compiler) return target && { compiler: "gcc", ...target };
  return { compiler, release: releaseOf(version ?? "latest"), ...target };
}

function hostOf({ machines, hasContainer }: Job): Placed<Host> | undefined {
  const known = machines.flatMap(({ text, line }) => {
    const host = hostNamed(text);
    return host ? { ...host, line } : [];
  });
  const image = hasContainer ? machines.at(-1) : undefined;
  const last = known.at(-1);
  const processor = machines
    .flatMap(({ text }) => text.split(" ").flatMap((word) => (/^\w+$/.test(word) && processorNamed(word)) || []))
    .at(-1);
  // What the runner has installed is out of a container's reach.
  if (image && !hostNamed(image.text) && (last?.system ?? "linux") === "linux") {
    return { system: "linux", processor: processor ?? last?.processor, line: image.line };
  }
  if (!last) return undefined;
  // `os: linux` says less than `dist: focal`, wherever it stands.
  const isExact = (host: Host): boolean => (host.gcc ?? host.appleClang ?? host.msvc) !== undefined;
  const host = (image ? undefined : known.findLast((one) => one.system === last.system && isExact(one))) ?? last;
  return { ...host, processor: processor ?? known.findLast((one) => one.processor)?.processor };
}

function defaultCompiler({ system }: Target): string {
  if (system === "windows") return "msvc";
  if (system === "macos") return "apple-clang";
  return system === "freebsd" || system === "openbsd" || system === "wasi" || system === "android" ? "clang" : "gcc";
}

/** What a name such as `clang` means on a machine. */
function meantOn(host: Host | undefined, { compiler, release, system }: Compiler): string {
  if (system !== undefined) return compiler;
  if (host?.system === "macos" && release === undefined && /^(?:gcc|clang)$/.test(compiler)) return "apple-clang";
  // LLVM's own build for Windows uses Microsoft's library and macros, whichever driver is run.
  return host?.system === "windows" && compiler === "clang" ? "clang-cl" : compiler;
}

function releaseOn(host: Host | undefined, compiler: string): number | undefined {
  if (compiler === "msvc") return host?.msvc;
  if (compiler === "apple-clang") return host?.appleClang;
  // The package managers of Windows and macOS have only the latest.
  if (host?.system === "windows" || host?.system === "macos") return NEWEST;
  return compiler === "gcc" ? host?.gcc : compiler === "clang" ? host?.clang : undefined;
}

/** Tells the compilers of jobs. The jobs of one file share most of their text, which is read once. */
export class JobReader {
  private readonly clues = new Map<string, PlacedClue[]>();

  compilersOf(job: Job): NamedCompiler[] {
    const clues = job.entries.flatMap((entry) => this.cluesIn(entry));
    const all = <Kind extends Clue["kind"]>(kind: Kind): ClueOf<Kind>[] =>
      clues.filter((clue): clue is ClueOf<Kind> => clue.kind === kind);
    const compilers = (kind: "chosen" | "installed"): Placed<Compiler>[] =>
      all(kind).map(({ compiler, line }) => ({ ...compiler, line }));
    const host = hostOf(job);
    const ofImage = job.machines.flatMap(({ text, line }) => {
      const compiler = job.hasContainer ? compilerOfImage(text) : undefined;
      return compiler ? { ...compiler, line } : [];
    });
    const [chosen, installed] = [compilers("chosen"), [...ofImage.slice(-1), ...compilers("installed")]];
    if (chosen.length === 0 && (all("chosen-unknown").length > 0 || !(job.builds || all("builds").length > 0)))
      return [];

    // On Windows, `gcc` and `clang` are those of the environment that the job installs.
    const usesInstalled = chosen.length === 0 || host?.system === "windows";
    const cross = all("target")[0] ?? (usesInstalled ? all("installed-target").at(-1) : undefined);
    let used = chosen.length > 0 ? chosen : installed.filter((one) => isBuiltWith(one, installed, cross?.target));
    if (used.length === 0 && cross) {
      used = [
        { compiler: cross.target.system === "windows" ? "gcc" : defaultCompiler(cross.target), line: cross.line },
      ];
    }
    const isDefault = used.length === 0;
    if (isDefault && host) used = [{ compiler: defaultCompiler(host), line: host.line }];
    const through = all("builds").flatMap((clue) => clue.through);

    const stated = (of: string | undefined): number | undefined => all("release").find((one) => one.of === of)?.release;
    return used.flatMap((one): NamedCompiler[] => {
      const sameName = (other: Compiler): boolean => other.compiler === one.compiler && other.release !== undefined;
      if (one.release === undefined && used.some((other) => sameName(other) && other.system === one.system)) return [];
      const isMicrosofts = one.compiler === "msvc" || one.compiler === "clang-cl";
      if (isMicrosofts && host && host.system !== "windows") return [];
      const named = one.release ?? stated(one.compiler) ?? installed.find(sameName)?.release;
      const target = one.system === undefined ? cross?.target : one;
      const compiler = meantOn(host, { ...one, release: named, system: target?.system });
      const ofMatrix =
        /^(?:gcc|clang)$/.test(compiler) && !isDefault && !job.hasContainer ? stated(undefined) : undefined;
      // An SDK brings its own compiler, whatever the machine has.
      const isPackaged = installed.some((other) => other.system === target?.system && !ofImage.includes(other));
      const isOfHost =
        /^(?:linux|windows)$/.test(target?.system ?? "linux") || (isPackaged && target?.system === "none");
      const pinned = named ?? stated(compiler) ?? ofMatrix;
      const release = pinned ?? (isOfHost ? releaseOn(host, compiler) : undefined);
      const isFloating = pinned === undefined ? host?.isFloating : undefined;
      const { system = "linux", isMusl } = target ?? host ?? {};
      const processor =
        /^(?:linux|none)$/.test(system) || compiler === "msvc" ? (target ?? host)?.processor : undefined;
      const found: NamedCompiler = {
        compiler,
        release,
        isFloating,
        system,
        processor,
        isMusl,
        line: one.line,
        role: "ci",
      };
      // Travis has `compiler: gcc` in many a job that builds with something else.
      const isHabit = job.builds && one.compiler === "gcc" && named === undefined && !target;
      const yielding = isDefault || isHabit ? { ...found, yieldsTo: [...new Set(through)] } : found;
      if (compiler !== "clang" || system !== "linux") return [yielding];
      if (all("libc++").length > 0) return [{ ...yielding, library: "libc++" }];
      const libraryRelease = stated("libstdc++") ?? host?.libstdcxx ?? host?.gcc;
      return [{ ...yielding, library: "libstdc++", libraryRelease }];
    });
  }

  private cluesIn({ key, section, text, line }: Entry): Placed<Clue>[] {
    const isInMatrix = section === "matrix" || /^(?:config|compiler|build|sys|toolchain|platform)$/.test(section);
    const id = `${key} ${isInMatrix} ${text}`;
    let placed = this.clues.get(id);
    if (!placed) this.clues.set(id, (placed = cluesOf(key, text, isInMatrix)));
    return placed.map(({ clue, offset }) => ({ ...clue, line: line + offset }));
  }
}

/** Beside a cross compiler, a plain `gcc` is installed for the build's own tools. */
function isBuiltWith(one: Compiler, installed: readonly Compiler[], cross: Target | undefined): boolean {
  const isPlain = one.system === undefined && one.release === undefined;
  return !isPlain || (!cross && installed.every(({ system }) => system === undefined));
}
