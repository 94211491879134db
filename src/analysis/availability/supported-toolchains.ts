import { standardHeader } from "../../knowledge/standard-headers.ts";
import type { Directive, Include, SourceFile } from "../../syntax/directive.ts";
import { TRUE, type Formula } from "../conditions/formula.ts";
import { getOrCreate, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { languageOf } from "../../index/source-paths.ts";
import { canHold, onToolchain } from "./on-toolchain.ts";
import { TOOLCHAINS, isBefore, type Toolchain } from "./sample-toolchains.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** A library states what it needs in its config header, which is never far. */
const REQUIREMENT_DEPTH = 3;
const OBJECTIVE_C = /\.mm?$/;

export const isUnconditional = ({ parent }: Directive): boolean => !parent || (parent.isGuard && !parent.parent);

const isCProject = memoize(
  ({ sources, statesCxxStandard }: Project) =>
    !statesCxxStandard && sources.some(({ path }) => languageOf(path) === "c"),
);
const errorsOf = memoize((file: SourceFile) => file.directivesOfKind("error"));

/** `#include <span>`, with no condition, shows that a file is written for C++20. */
function standardNeededBy(include: Include): number {
  const header = include.header?.isAngled && isUnconditional(include) ? standardHeader(include.header.name) : undefined;
  return header?.language === "c++" && header.name !== "version" ? header.since : 0;
}

const newestStandardIn = memoize(({ includes }: SourceFile): number =>
  includes.reduce((year, include) => Math.max(year, standardNeededBy(include)), 0),
);

/** The headers that each file always includes, where only one can be meant. */
const certainHeadersOf = memoize(({ includes }: Project) =>
  memoizeByKey((file: SourceFile) =>
    file.includes.filter(isUnconditional).flatMap((include) => {
      const targets = includes.targets(include);
      return targets.length === 1 ? targets : [];
    }),
  ),
);

/** Which of the tree's files one toolchain may be given. */
class Admission {
  /** By the depth of includes that was looked at. */
  private readonly refusals = Array.from({ length: REQUIREMENT_DEPTH + 1 }, () => new Map<SourceFile, boolean>());
  private readonly compiled = new Map<SourceFile, boolean>();

  constructor(
    private readonly project: Project,
    private readonly toolchain: Toolchain,
  ) {}

  /** Whether a chain of includes that the toolchain follows leads to the file, from one that nothing includes. */
  compiles(file: SourceFile): boolean {
    return getOrCreate(this.compiled, file, () => {
      const { includes } = this.project;
      const conditions = conditionsOf(this.project);
      const seen = new Set([file]);
      const pending = [file];
      for (let current = pending.pop(); current; current = pending.pop()) {
        const known = this.compiled.get(current);
        if (known) return true;
        if (known === false || !this.accepts(current)) continue;
        const includers = includes.includers(current);
        if (includers.length === 0) return true;
        for (const include of includers) {
          if (seen.has(include.file) || !canHold(conditions.defaults.presence(include), this.toolchain)) continue;
          seen.add(include.file);
          pending.push(include.file);
        }
      }
      for (const unreached of seen) this.compiled.set(unreached, false);
      return false;
    });
  }

  private speaksLanguageOf(file: SourceFile): boolean {
    const { project, toolchain } = this;
    const language = languageOf(file.path);
    if (OBJECTIVE_C.test(file.path) && toolchain.compiler !== "clang") return false;
    if (language === "assembly" && toolchain.compiler === "msvc") return false;
    if (toolchain.standard !== "c") return language !== "c";
    if (language === "c++") return false;
    // A header that nothing includes is read as C only in a C project.
    return language === "c" || project.includes.includers(file).length > 0 || isCProject(project);
  }

  private accepts(file: SourceFile): boolean {
    return this.speaksLanguageOf(file) && !this.refusesWithin(file, REQUIREMENT_DEPTH);
  }

  private refusesWithin(file: SourceFile, depth: number): boolean {
    return getOrCreate(this.refusals[depth]!, file, () => {
      if (depth === 0) return this.refuses(file);
      const headers = certainHeadersOf(this.project)(file);
      return this.refusesWithin(file, 0) || headers.some((header) => this.refusesWithin(header, depth - 1));
    });
  }

  private refuses(file: SourceFile): boolean {
    const { toolchain, project } = this;
    const isRaised = (error: Directive): boolean =>
      onToolchain(conditionsOf(project).defaults.presence(error), toolchain) === TRUE;
    const year = newestStandardIn(file);
    return (toolchain.standard === "c" ? year > 0 : isBefore(toolchain, year)) || errorsOf(file).some(isRaised);
  }
}

const admissionsOf = memoize((project: Project) =>
  TOOLCHAINS.filter((toolchain) => !isBefore(toolchain, project.cxxStandard)).map((toolchain) => ({
    toolchain,
    admission: new Admission(project, toolchain),
  })),
);

/**
 * The first sample toolchain that is `wanted`, on which the formula can hold, and that the project supports in this
 * file: by its oldest standard, the file's language, its `#error`s and the conditions under which it is included.
 */
export function findToolchain(
  project: Project,
  file: SourceFile,
  formula: Formula,
  wanted: (toolchain: Toolchain) => boolean,
): Toolchain | undefined {
  return admissionsOf(project).find(
    ({ toolchain, admission }) => wanted(toolchain) && canHold(formula, toolchain) && admission.compiles(file),
  )?.toolchain;
}
