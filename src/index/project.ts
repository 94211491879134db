import type { SourceFile } from "../syntax/directive.ts";
import { BoundLog } from "./bounds.ts";
import { BuildIndex } from "./build-index.ts";
import { CompilerIndex } from "./compiler-index.ts";
import { DocumentIndex } from "./document-index.ts";
import { IncludeGraph } from "./includes/include-graph.ts";
import { MacroIndex } from "./macro-index.ts";
import { lazy } from "./memo.ts";
import type { ToolchainSettings } from "./toolchain-settings.ts";
import type { TreeFile } from "./tree-file.ts";

const DEFAULT_CXX_STANDARD = 2011;

export interface ProjectInput {
  readonly files: readonly TreeFile[];
  /** Every path in the tree, read or not. */
  readonly paths: readonly string[];
  readonly submodules?: readonly string[];
  /** Names that the settings say are defined outside the tree. */
  readonly knownMacros?: (name: string) => boolean;
  /** The oldest supported C++ standard, from the settings: 17 or 2017. */
  readonly cxxStandard?: number;
  readonly settings?: ToolchainSettings;
  /** Another revision of the tree. It only saves work. */
  readonly earlier?: Project;
}

function asYear(standard: number): number {
  return standard >= 100 ? standard : standard + (standard >= 98 ? 1900 : 2000);
}

/** One revision of a whole tree. Its costlier parts are built when a rule first asks for them. */
export class Project {
  /** In order of path. */
  readonly sources: readonly SourceFile[];
  readonly paths: readonly string[];
  readonly submodules: readonly string[];
  readonly isKnownMacro: (name: string) => boolean;
  readonly settings: ToolchainSettings;
  readonly macros: MacroIndex;
  readonly build: BuildIndex;
  readonly compilers: CompilerIndex;
  readonly documents: DocumentIndex;
  readonly includes: IncludeGraph;
  readonly bounds = new BoundLog();
  /** The oldest supported C++ standard, as a year. */
  readonly cxxStandard: number;
  /** False where `cxxStandard` is only the default. */
  readonly statesCxxStandard: boolean;
  /** The revision whose toolchains this one is judged with, if they are not its own. */
  readonly judgedLike?: Project;
  private readonly sourcesByPath = lazy(() => {
    const byPath = new Map<string, SourceFile>();
    for (const source of this.sources) byPath.set(source.path, source);
    return byPath;
  });

  constructor({
    files,
    paths,
    submodules = [],
    knownMacros = () => false,
    cxxStandard,
    settings = {},
    earlier,
  }: ProjectInput) {
    const sorted = files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
    this.sources = sorted.filter(({ source }) => source).map(({ source }) => source!);
    this.paths = paths;
    this.submodules = submodules;
    this.isKnownMacro = knownMacros;
    this.settings = settings;
    this.macros = new MacroIndex(this.sources);
    this.build = new BuildIndex(sorted);
    this.compilers = new CompilerIndex(sorted);
    this.documents = new DocumentIndex(sorted);
    this.includes = new IncludeGraph(this.sources, this.macros, this.build, earlier?.includes);
    for (const { path, bounds } of sorted) bounds?.forEach((bound) => this.bounds.note(bound, path));
    const stated = cxxStandard ?? this.build.cxxStandard;
    this.statesCxxStandard = stated !== undefined;
    this.cxxStandard = asYear(stated ?? DEFAULT_CXX_STANDARD);
  }

  /** A view that shares this project's indexes, and none of the answers that are remembered for it. */
  withToolchainsOf(other: Project): Project {
    return Object.create(this, { judgedLike: { value: other } }) as Project;
  }

  source(path: string): SourceFile | undefined {
    return this.sourcesByPath().get(path);
  }
}
