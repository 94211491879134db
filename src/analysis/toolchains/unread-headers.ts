import { featureMacro } from "../../knowledge/feature-macros.ts";
import { foreignFamily, systemMacro } from "../../knowledge/system-macros.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import type { Profile } from "./profiles.ts";

/** A header whose macros are not all known. It is taken to add macros, and never to change those already defined. */
export interface UnreadHeader {
  /** As it is included: `<zlib.h>`. */
  readonly name: string;
  /**
   * - `c`, `c++`: a standard header of that language
   * - `platform`: another header of the toolchain
   * - `dependency`: a header from outside the tree
   * - `own`: one that the build generates or chooses
   * - `skipped`: one of the tree that was passed over to bound the work
   */
  readonly kind: "c" | "c++" | "platform" | "dependency" | "own" | "skipped";
}

/** Whose name it is. `set` is for those that only a compiler or its command line sets. */
type Owner = "set" | "library-feature" | "system" | "project" | "anyone";

const firstWord = (name: string): string => /[a-z\d]+/i.exec(name)?.[0].toLowerCase() ?? "";

/** The first word that most of a file's macros share: `fmt` for `FMT_USE_BITINT`. */
const prefixOf = memoize((file: SourceFile): string | undefined => {
  const groups = [...groupBy(file.defines, ({ name }) => firstWord(name))];
  const [prefix] = groups.sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  return prefix === undefined || /^(?:have|has|use|config|with|enable)$/.test(prefix) ? undefined : prefix;
});

/** Judges which macros the headers that are not read may define, in a translation unit that starts at `entry`. */
export class UnreadHeaders {
  private readonly prefix: string | undefined;
  private readonly ownerOf = memoizeByKey((name: string) => this.findOwner(name));
  private readonly isDefinedElsewhere = memoizeByKey((name: string) =>
    this.project.macros.definitions(name).some(({ file }) => file !== this.entry && !isTranslationUnit(file.path)),
  );

  constructor(
    private readonly project: Project,
    private readonly entry: SourceFile | undefined,
  ) {
    this.prefix = entry && prefixOf(entry);
  }

  /** A missing header with the project's name, or "config" in its own, is probably one that the build writes. */
  kindOfMissing(name: string): UnreadHeader["kind"] {
    const parts = name.toLowerCase().split(/[^a-z\d]+/);
    return parts.includes(this.prefix ?? "/") || /conf(?:ig)?(?![a-z])/i.test(name) ? "own" : "dependency";
  }

  mayDefine({ kind }: UnreadHeader, name: string, profile: Profile): boolean {
    switch (this.ownerOf(name)) {
      case "set":
        return false;
      case "library-feature":
        return kind !== "c" && profile.macro(name) !== undefined;
      case "system":
        return !profile.lacks(name);
      case "project":
        return kind === "own" || (kind === "skipped" && this.isDefinedElsewhere(name));
      case "anyone":
        return kind === "platform" ? !/^(?:HAVE|USE)_/.test(name) : kind !== "c" && kind !== "c++";
    }
  }

  private findOwner(name: string): Owner {
    const { macros, build } = this.project;
    const feature = featureMacro(name);
    if (feature) return feature.scope === "library" ? "library-feature" : "set";
    const origin = systemMacro(name)?.origin;
    if (origin === "compiler" || /^(?:__cpp_|__has_|__is_|_?N?DEBUG$)/.test(name)) return "set";
    if (origin === "header" || (origin === "user" && name.startsWith("_"))) return "system";
    if (macros.tests(name).some(({ branch }) => branch.isGuard && branch.file.guard!.name === name)) return "set";
    if (build.definitionsOf(name).some(({ kind }) => kind === "generated")) return "anyone";
    if (firstWord(name) === this.prefix) return "project";
    return origin === undefined && /^_[_A-Z]/.test(name) && foreignFamily(name) ? "system" : "anyone";
  }
}
