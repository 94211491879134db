import type {
  BuildDefinition,
  BuildFacts,
  BuildFamily,
  BuildOption,
  BuildSystem,
  BuildVariable,
} from "../build-files/facts.ts";
import { withTreePaths } from "./absolute-paths.ts";
import { append, lazy } from "./memo.ts";
import { isVendoredPath } from "./source-paths.ts";
import type { TreeFile } from "./tree-file.ts";

export type InFile<T> = T & { readonly path: string; readonly system: BuildSystem | undefined };

/** What is built there may need another standard or compiler than the project itself. */
const SIDE_FOLDER =
  /(?:^|\/)(?:examples?|samples?|demos?|bench(?:marks?)?|docs?|tools|contrib|subprojects|g(?:oogle)?test)\//i;

function oldestStandard(facts: readonly BuildFacts[]): number | undefined {
  return facts.flatMap(({ cxxStandards }) => cxxStandards).sort((a, b) => a - b)[0];
}

/** What all of the tree's build files state. */
export class BuildIndex {
  readonly definitions = new Map<string, InFile<BuildDefinition>[]>();
  readonly variables = new Map<string, InFile<BuildVariable>[]>();
  readonly options = new Map<string, InFile<BuildOption>[]>();
  readonly files: InFile<BuildFacts>[] = [];
  readonly families: InFile<BuildFamily>[] = [];
  readonly includeDirectories: ReadonlySet<string>;
  readonly forcedIncludes: ReadonlySet<string>;
  /** Those of `forcedIncludes` that are precompiled. */
  readonly precompiledHeaders: ReadonlySet<string>;
  readonly dependencies: BuildFacts["dependencies"];
  /** The oldest C++ standard that the project's own build files name, as a year. */
  readonly cxxStandard: number | undefined;
  readonly cxxStandardFile: string | undefined;
  /** The first build file that has a branch, a job or a project for MSVC. */
  readonly msvcFile: string | undefined;
  /** Macros that the project's build tools pass without being told, as CMake does `WIN32`. */
  readonly implicitFlags: ReadonlySet<string>;
  private readonly disabledWarnings: ReadonlySet<string>;
  private readonly mentioned = lazy(() => {
    const names = new Set<string>();
    for (const { mentions } of this.files) for (const name of mentions) names.add(name);
    return names;
  });

  constructor(files: readonly TreeFile[]) {
    const all: BuildFacts[] = [];
    const own: BuildFacts[] = [];
    const main: BuildFacts[] = [];
    const includeDirectories = new Set<string>();
    const sources = lazy(() => new Set(files.filter(({ source }) => source).map(({ path }) => path)));
    for (const { path, build: facts } of files) {
      if (!facts) continue;
      const build = withTreePaths(facts, sources);
      const { system } = build;
      for (const { name, line, kind, alwaysValued, value, variable } of build.definitions) {
        append(this.definitions, name, { name, line, kind, alwaysValued, value, variable, path, system });
      }
      for (const variable of build.variables) append(this.variables, variable.name, { ...variable, path, system });
      for (const option of build.options) append(this.options, option.name, { ...option, path, system });
      this.files.push({ ...build, path });
      for (const family of build.families) this.families.push({ ...family, path, system });
      const isOwn = !isVendoredPath(path);
      all.push(build);
      if (isOwn) own.push(build);
      if (isOwn && !SIDE_FOLDER.test(path)) main.push(build);
      // What a copy takes for the root is the root of its own project.
      for (const directory of build.includeDirectories)
        if (isOwn || directory !== "") includeDirectories.add(directory);
    }
    this.includeDirectories = includeDirectories;
    const generated = own.some((each) => each.forcesGeneratedHeader)
      ? own.flatMap((each) => each.generatedHeaders)
      : [];
    this.forcedIncludes = new Set([
      ...all.flatMap(({ forcedIncludes }) => forcedIncludes),
      ...generated.map(({ name }) => name),
    ]);
    this.precompiledHeaders = new Set(all.flatMap(({ precompiledHeaders }) => precompiledHeaders));
    this.dependencies = all.flatMap(({ dependencies }) => dependencies);
    this.cxxStandard = oldestStandard(main) ?? oldestStandard(own);
    this.implicitFlags = new Set(own.flatMap(({ implicitFlags }) => implicitFlags));
    this.disabledWarnings = new Set(main.flatMap(({ disabledWarnings }) => disabledWarnings));
    const pathOf = (facts: BuildFacts | undefined): string | undefined =>
      facts && files.find(({ build }) => build === facts)?.path;
    this.cxxStandardFile = pathOf(
      [...main, ...own].find(({ cxxStandards }) => cxxStandards.includes(this.cxxStandard!)),
    );
    this.msvcFile = pathOf(main.find(({ targetsMsvc }) => targetsMsvc));
  }

  definitionsOf(name: string): readonly InFile<BuildDefinition>[] {
    return this.definitions.get(name) ?? [];
  }

  /** The computed names, such as `MODULE_$(NAME)`, that this one may be among. */
  familyOf(name: string): InFile<BuildFamily> | undefined {
    return this.families.find(({ prefix, suffix }) => name.startsWith(prefix) && name.endsWith(suffix));
  }

  /** Takes GCC's and Clang's name for a warning, as `expansion-to-defined`, or MSVC's, as `C5105`. */
  disablesWarning(name: string): boolean {
    return this.disabledWarnings.has(name);
  }

  filesMentioning(name: string): InFile<BuildFacts>[] {
    return this.mentions(name) ? this.files.filter(({ mentions }) => mentions.includes(name)) : [];
  }

  mentions(name: string): boolean {
    return this.mentioned().has(name);
  }
}
