import { standardHeader } from "../../knowledge/standard-headers.ts";
import type { BuiltInToolchain } from "../../knowledge/toolchain-format.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath, isTestOrExamplePath, isTranslationUnit, languageOf } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { LONGEST_CHAIN } from "./availability.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { profileSetsOf, type ProfileSet } from "./profile-sets.ts";

const FRAGMENT = /\.(?:inc|inl|ipp|tpp|tcc|txx|def)$/i;

/** The build gives a file whose path has one of these words only to the toolchains that it names. */
const PATH_WORDS: readonly (readonly [RegExp, (toolchain: BuiltInToolchain) => boolean])[] = (
  [
    ["(?:ms)?win(?:32|64|dows|rt|nt)?|w32|msw|mingw|uwp", ({ system }) => system === "windows"],
    ["msvc|visualc|dinkumware", ({ library }) => library?.name === "msvc-stl"],
    ["linux|android", ({ system }) => system === "linux"],
    ["apple|darwin|mac(?:osx?)?|osx|ios|cocoa|mm?$", ({ system }) => system === "macos"],
    ["(?:free|net|open)?bsd", ({ system }) => system === "freebsd"],
    ["unix|posix", ({ system }) => system !== "windows"],
    ["gcc|libstdcpp\\d?", ({ compiler }) => compiler !== "msvc"],
    ["clang|libcpp", ({ compiler }) => compiler.includes("clang")],
    ["iar|intel|icc|keil|armcc|borland|sunpro|solaris|aix|haiku|emscripten|sx?$", () => false],
  ] satisfies [string, (toolchain: BuiltInToolchain) => boolean][]
).map(([words, fits]) => [new RegExp(`(?:^|[/_.-])(?:${words})(?:[/_.-]|$)`, "i"), fits]);

const ANY_PATH_WORD = new RegExp(PATH_WORDS.map(([{ source }]) => source).join("|"), "i");

/** Arduino appends a sketch's other files to the one that is named after their folder. */
function isLaterTab(project: Project, { path }: SourceFile): boolean {
  if (!path.endsWith(".ino")) return false;
  const main = project.source(path.replace(/([^/]+)\/[^/]+$/, "$1/$1.ino"));
  return main !== undefined && main.path !== path;
}

/** Whether a compiler is given the file first: a translation unit, or a header that is there for users to include. */
export function isEntryFile(project: Project, file: SourceFile): boolean {
  const includers = project.includes.includers(file);
  if (isTranslationUnit(file.path)) return includers.length === 0 && !isLaterTab(project, file);
  if (FRAGMENT.test(file.path) || isTemplatePath(file.path)) return false;
  const isTest = isTestOrExamplePath(file.path);
  return includers.every((include) => !isTest && isTestOrExamplePath(include.file.path));
}

const hasCUnits = memoize(({ sources }: Project) => sources.some(({ path }) => languageOf(path) === "c"));
const hasCxx = memoize(({ sources }: Project) => sources.some(({ path }) => languageOf(path) === "c++"));

/** Which of a project's profiles can compile each file. */
class Requirements {
  private readonly known = new Map<SourceFile, ProfileSet>();
  private readonly inLanguage = memoizeByKey((wanted: string) =>
    profileSetsOf(this.project).where(({ language }) => language === wanted),
  );
  private readonly fitting = memoizeByKey((fits: (toolchain: BuiltInToolchain) => boolean) =>
    profileSetsOf(this.project).where(({ toolchain }) => !toolchain || fits(toolchain)),
  );
  private readonly lacking = memoizeByKey((name: string) => {
    const sets = profileSetsOf(this.project);
    const header = standardHeader(name);
    if (header?.language !== "c++") return sets.rejecting(name);
    return sets.rejecting(name) | sets.where(({ language, year }) => language === "c" || year < header.since);
  });

  constructor(
    private readonly project: Project,
    private readonly heedsErrors: boolean,
  ) {}

  /** Those that may start at the file. A header that either language may include goes with the project's sources. */
  startingAt(file: SourceFile): ProfileSet {
    if (languageOf(file.path) === "c") return this.inLanguage("c");
    const isC = hasCUnits(this.project);
    return (isC ? this.inLanguage("c") : 0n) | (isC && !hasCxx(this.project) ? 0n : this.inLanguage("c++"));
  }

  /** Those that may read the file, by its name, its `#error`s and all that it always includes. */
  reading(file: SourceFile): ProfileSet {
    let set = profileSetsOf(this.project).all;
    for (const [words, fits] of ANY_PATH_WORD.test(file.path) ? PATH_WORDS : []) {
      if (words.test(file.path)) set &= this.fitting(fits);
    }
    if (languageOf(file.path) === "c++") set &= this.inLanguage("c++");
    return set & ~this.refusedBy(file);
  }

  private refusedBy(file: SourceFile, depth = 0): ProfileSet {
    let set = this.known.get(file);
    if (set !== undefined || depth > LONGEST_CHAIN) return set ?? 0n;
    this.known.set(file, 0n);
    const { project } = this;
    set = 0n;
    for (const include of file.includes) {
      if (!isUnconditional(include)) continue;
      const targets = project.includes.targets(include);
      const name = include.header?.name;
      if (targets.length > 0) set |= targets.length > 1 ? 0n : this.refusedBy(targets[0]!, depth + 1);
      // A bare <version> is a common slip, and no sign that the file needs C++20.
      else if (name !== undefined && name !== "version") set |= this.lacking(name);
    }
    for (const error of this.heedsErrors ? file.directivesOfKind("error") : []) {
      set |= profileSetsOf(project).regardless(conditionsOf(project).defaults.presence(error));
    }
    this.known.set(file, set);
    return set;
  }
}

const requirementsOf = memoize((project: Project) => {
  const requirements = new Requirements(project, true);
  return { requirements, reading: memoizeByKey((file: SourceFile) => requirements.reading(file)) };
});

export const profilesReading = (project: Project, file: SourceFile): ProfileSet =>
  requirementsOf(project).reading(file);

const requirementsDespiteErrors = memoize((project: Project) => new Requirements(project, false));

export const profilesReadingDespiteErrors = (project: Project, file: SourceFile): ProfileSet =>
  requirementsDespiteErrors(project).reading(file);

export const profilesStartingAt = (project: Project, file: SourceFile): ProfileSet =>
  requirementsOf(project).requirements.startingAt(file);
