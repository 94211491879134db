import { getOrCreate, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isOwnPath, isTranslationUnit, languageOf } from "../../index/source-paths.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Branch, Define, Directive, SourceFile } from "../../syntax/directive.ts";
import { LimitError } from "../../syntax/limits.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { bindingOf, doubtAbout } from "./binding.ts";
import type { Check } from "./build-refusals.ts";
import { decidingBranches } from "./deciding-branches.ts";
import { decisionOn } from "./known-verdicts.ts";
import type { Profile } from "./profiles.ts";
import { Scope } from "./scope.ts";
import { UnreadHeaders } from "./unread-headers.ts";

const COMPILER_NAME = /GNU[CG]|GCC|clang|CLANG|MSVC(?!_LANG)|_MSC_|__apple_build|__MINGW|COMPILER/;
const STANDARD_VERSION = /^(?:__cplusplus|_MSVC_LANG|__STDC_VERSION__)$/;
/** A command line sets these as often as the compiler does. */
const SET_BY_FLAGS =
  /^__(?:S?SSE|AVX|FMA|BMI|AES|ARM_|FAST_MATH|OPTIMIZE|PI[CE]|EXCEPTIONS|GXX_RTTI|STRICT|SANITIZE)|^_(?:OPENMP|REENTRANT|CPP|MT|DLL)/;
/** An option that lets a user past the check at their own risk. */
const WAIVER = /ALLOW|IGNORE|SKIP|UNSUPPORTED|FORCE|NO_\w*CHECK/;
/** How far a header that is selected for one compiler may lie from the one that everything includes. */
const DEEPEST_SELECTION = 2;
const DEEPEST_MACRO = 4;
/** A macro with more definitions than this is left undecided. */
const MOST_DEFINITIONS = 30;

const isOwn = ({ path }: SourceFile): boolean => isOwnPath(path);
const namesIn = memoize((branch: Branch) => branch.tests.map(({ name }) => name));
const branchesDeciding = memoize(decidingBranches);

/** The project's own definitions of each macro that a check has read so far. */
const definitionsRead = memoize<Project, Map<string, readonly Define[]>>(() => new Map());

/** Whether a check has read the name, or an `#error` under a test of it would be one. Ask once the checks have run. */
export function bearsOnErrorChecks(project: Project, name: string): boolean {
  return COMPILER_NAME.test(name) || STANDARD_VERSION.test(name) || definitionsRead(project).has(name);
}

/** Decides single conditions on one profile. It looks up the macros that they read, and runs no file. */
class Conditions {
  private readonly scope: Scope;
  private readonly seen = new Set<string>();

  constructor(
    private readonly project: Project,
    profile: Profile,
  ) {
    this.scope = new Scope(project, profile, new UnreadHeaders(project, undefined));
    // Clang claims to be GCC 4.2, so a floor for GCC turns it away by mistake.
    const isClang = profile.macro("__clang__") !== undefined && profile.macro("__GNUC__") !== undefined;
    for (const name of isClang ? ["__GNUC__", "__GNUG__"] : []) this.scope.bind(name, doubtAbout(name, [name], true));
  }

  /** Undefined where that is not known. */
  isReached(directive: Directive, depth = 0): boolean | undefined {
    let isCertain = true;
    for (const branch of branchesDeciding(directive)) {
      for (const name of namesIn(branch)) this.resolve(name, depth + 1);
      const { verdict } = decisionOn(this.scope, branch);
      if (verdict.kind !== "integer") isCertain = false;
      else if ((verdict.value !== 0n) !== branch.contains(directive)) return false;
    }
    return isCertain || undefined;
  }

  private resolve(name: string, depth: number): void {
    if (this.seen.has(name) || name === "defined") return;
    this.seen.add(name);
    const { scope, project } = this;
    const leaveOpen = (): void => scope.bind(name, doubtAbout(name, [name]));
    const definitions = getOrCreate(definitionsRead(project), name, () =>
      project.macros.definitions(name).filter(({ file }) => isOwn(file)),
    );
    if (systemMacro(name)?.origin === "compiler") return SET_BY_FLAGS.test(name) ? leaveOpen() : undefined;
    if (definitions.length === 0) return WAIVER.test(name) ? undefined : leaveOpen();
    if (depth > DEEPEST_MACRO || definitions.length > MOST_DEFINITIONS) return leaveOpen();
    const reached = definitions.map((define) => this.isReached(define, depth));
    const [macro, rival] = definitions.filter((_, at) => reached[at]);
    if (rival || reached.includes(undefined)) return leaveOpen();
    if (!macro) return;
    for (const { kind, text } of macro.body) {
      if (kind === "identifier" && !macro.parameters?.includes(text)) this.resolve(text, depth + 1);
    }
    scope.bind(name, bindingOf(macro));
  }
}

/** Tells the files that most of a project is compiled with. */
class CentralFiles {
  /** By their numbers in the include graph. */
  private readonly entries = lazy(() => {
    const { sources, includes } = this.project;
    const { owners, includers } = includes.links();
    const own = sources.map((file) => !file.generated && isOwn(file));
    const isIncluded = (file: number): boolean =>
      includers.values.subarray(includers.starts[file], includers.starts[file + 1]).some((one) => own[owners[one]!]);
    return [...sources.keys()].filter(
      (file) => own[file] && (!isIncluded(file) || isTranslationUnit(sources[file]!.path)),
    );
  });

  private readonly isCentral = memoizeByKey((file: SourceFile) => {
    const { includes } = this.project;
    const reached = includes.links().above(includes.numberOf(file), (one) => isUnconditional(includes.includeAt(one)));
    return 2 * this.entries().filter((entry) => reached.has(entry)).length > this.entries().length;
  });

  constructor(private readonly project: Project) {}

  /** Each chain of includes that leads from a central file to this one. A central file has the empty chain. */
  chainsTo(file: SourceFile, depth = 0): Directive[][] {
    if (this.isCentral(file)) return [[]];
    const includers = this.project.includes.includers(file);
    if (depth === DEEPEST_SELECTION || includers.length > DEEPEST_SELECTION) return [];
    return includers.flatMap((include) =>
      include.header && !isUnconditional(include)
        ? this.chainsTo(include.file, depth + 1).map((chain) => [...chain, include])
        : [],
    );
  }
}

/** The `#error`s under a test of a compiler or a standard that stop the whole project, and not one optional file. */
export function errorChecksOf(project: Project): Check[] {
  const files = new Set<SourceFile>();
  for (const [name, tests] of project.macros.testedBeyondGuards) {
    if (COMPILER_NAME.test(name) || STANDARD_VERSION.test(name)) for (const { file } of tests) files.add(file);
  }
  const central = new CentralFiles(project);
  const conditionsOn = memoizeByKey((profile: Profile) => new Conditions(project, profile));
  return [...files].flatMap((file) =>
    file.directivesOfKind("error").flatMap((error): Check[] => {
      const names = branchesDeciding(error).flatMap(namesIn);
      const isOfStandard = !names.some((name) => COMPILER_NAME.test(name));
      if ((isOfStandard && !names.some((name) => STANDARD_VERSION.test(name))) || !isOwn(file)) return [];
      const chains = central.chainsTo(file);
      const language = languageOf(file.path);
      const refuses = (profile: Profile): boolean => {
        if ((language === "c" || language === "c++") && language !== profile.language) return false;
        try {
          return chains.some((chain) => [...chain, error].every((one) => conditionsOn(profile).isReached(one)));
        } catch (failure) {
          if (failure instanceof LimitError) return false;
          throw failure;
        }
      };
      return chains.length > 0 ? [{ path: file.path, line: error.line, refuses, isOfStandard }] : [];
    }),
  );
}
