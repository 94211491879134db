import { Define, type Directive, type MacroDirective, type SourceFile } from "../../syntax/directive.ts";
import { getOrCreate, groupBy } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isVendoredPath } from "../../index/source-paths.ts";

const MOST_DIRECTIVES = 40;
const SETTING_VALUES = new Set(["", "0", "1"]);

/** The `#define`s and `#undef`s, all of one file, that decide what a macro is at some line. */
export interface History {
  readonly directives: readonly MacroDirective[];
  /** Whether something else may have defined it first: the build, a toolchain or another file. */
  readonly hasOtherSource: boolean;
  /** Whether their file may not have been read at all. */
  readonly isOptional: boolean;
}

/** Whether a header is included only on some branches, or only where a macro names it, as one for a compiler is. */
export function isOptionalHeader({ includes }: Project, file: SourceFile): boolean {
  const includers = includes.includers(file);
  return includers.length > 0 && includers.every(({ header, parent }) => !header || (parent && !parent.isGuard));
}

/** A lone `#define HAVE_X 1` records one configuration, and another build may use another header. */
function isSetting(directives: readonly MacroDirective[]): boolean {
  return directives.every(
    (directive) =>
      (!directive.parent || directive.parent.isGuard) &&
      (!(directive instanceof Define) ||
        (directive.body.length <= 1 && SETTING_VALUES.has(directive.body[0]?.text ?? ""))),
  );
}

/** A macro that its header undefines again at the end is meant for the headers that it includes in between. */
function withoutCleanUp(directives: readonly MacroDirective[]): readonly MacroDirective[] {
  const lastDefine = directives.findLastIndex((directive) => directive instanceof Define);
  return directives.filter(({ parent }, index) => index <= lastDefine || (parent && !parent.isGuard));
}

/** Another project's header that nothing includes, as the source of a copy is. */
const isUnusedCopy = ({ includes }: Project, file: SourceFile): boolean =>
  isVendoredPath(file.path) && includes.includers(file).length === 0;

function narrow(files: readonly SourceFile[], keep: (file: SourceFile) => boolean): readonly SourceFile[] {
  const kept = files.length > 1 ? files.filter(keep) : files;
  return kept.length > 0 ? kept : files;
}

/** Where the tree defines a name. */
interface Sources {
  readonly byFile: ReadonlyMap<SourceFile, readonly MacroDirective[]>;
  readonly definers: ReadonlySet<SourceFile>;
  /** The definers that no program wrote, if there are any. */
  readonly originals: readonly SourceFile[];
  readonly isSetOutside: boolean;
}

/** Finds the directives that a macro can be seen through. */
export class Histories {
  private readonly sources = new Map<string, Sources | "free">();

  constructor(private readonly project: Project) {}

  /**
   * `free` where the tree does not decide the macro, and `opaque` where it does in a way that cannot be followed, as
   * with a header for each compiler.
   */
  of(name: string, at: Directive | undefined): History | "free" | "opaque" {
    const sources = this.sourcesOf(name);
    if (sources === "free") return sources;
    const { byFile, definers, originals, isSetOutside } = sources;
    const own = (at && byFile.get(at.file)) ?? [];
    if (own.length > MOST_DIRECTIVES) return this.tooMany(at!.file);
    const earlier = own.filter(({ row }) => row < at!.row);

    if (at && definers.has(at.file)) {
      const hasOthers = originals.some(
        (file) => file !== at.file && !file.generated && !isUnusedCopy(this.project, file),
      );
      if (earlier.length === 0 && hasOthers) return "opaque";
      return { directives: earlier, hasOtherSource: isSetOutside || hasOthers, isOptional: false };
    }
    if (originals.length > MOST_DIRECTIVES) return this.tooMany(originals[0]!);
    const files = at ? narrow(originals, (file) => this.project.includes.reaches(at.file, file)) : originals;
    const directives = byFile.get(files[0]!)!;
    if (files.length > 1) return "opaque";
    if (directives.length > MOST_DIRECTIVES) return this.tooMany(files[0]!);
    // The file only undefines it, and whether that comes before or after the header is not known.
    if (earlier.length > 0) return "opaque";
    if (isSetting(directives)) return "free";
    const isOptional = isOptionalHeader(this.project, files[0]!);
    return { directives: withoutCleanUp(directives), hasOtherSource: isSetOutside, isOptional };
  }

  /** Whether the tree decides the macro at no line. */
  isFreeEverywhere(name: string): boolean {
    return this.sourcesOf(name) === "free";
  }

  /** A name for a macro that cannot be followed. It differs on either side of a line of the file that changes it. */
  label(name: string, at: Directive | undefined): string {
    const sources = this.sourcesOf(name);
    const next = at && sources !== "free" && sources.byFile.get(at.file)?.find(({ row }) => row > at.row);
    return next ? `${name} before ${next.file.path}:${next.line}` : name;
  }

  private tooMany({ path }: SourceFile): "opaque" {
    this.project.bounds.note("macro-directives", path);
    return "opaque";
  }

  private sourcesOf(name: string): Sources | "free" {
    const { macros } = this.project;
    return getOrCreate(this.sources, name, () => {
      if (!macros.mayHaveDirective(name)) return "free";
      const origin = originOutsideSources(this.project, name);
      // A shim such as `#define __has_builtin(x) 0` does not change what the name stands for.
      if (origin === "toolchain" || !macros.isDefined(name)) return "free";
      const definers = new Set(macros.definitions(name).map(({ file }) => file));
      return {
        byFile: groupBy(macros.directives(name), ({ file }) => file),
        definers,
        originals: narrow([...definers], (file) => !file.generated),
        isSetOutside: origin !== undefined,
      };
    });
  }
}
