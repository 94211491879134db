import { Branch, Define, Include, type Directive, type SourceFile } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isOwnPath, isTestOrExamplePath } from "../../index/source-paths.ts";
import { Focus } from "../../diagnostics/focus.ts";
import { findCounterexample, type Counterexample } from "../availability/counterexample.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { comparisonsOf, isEquality, thresholdOf, type Comparison } from "../conditions/comparisons.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { differs, rewrite, type Formula } from "../conditions/formula.ts";
import { languageWrappers } from "../conditions/language-versions.ts";
import { bodyOf, expansionsOf, referencesIn, wholeConditional, withWrappers } from "../conditions/macro-references.ts";

const REPORTED_BY_MSVC = 199711;
/** A project with more such tests gets on well enough with them, or its users pass the flag. */
export const TESTS_OF_A_HABIT = 25;
/** So does a file with more, which is often a library from elsewhere. */
export const TESTS_OF_A_FILES_HABIT = 8;

const MSVC_MACROS = [
  "_MSVC_LANG",
  "_MSC_VER",
  "_MSC_FULL_VER",
  "_HAS_CXX17",
  "_HAS_CXX20",
  "_HAS_CXX23",
  "_CPPLIB_VER",
];
const FEATURE_TEST = /^__cpp_|^__has_cpp_attribute/;

const msvcNamesOf = memoize((project: Project) => withWrappers(project, MSVC_MACROS));

const isMsvcWord = (project: Project, word: string): boolean => msvcNamesOf(project).has(word) || /MSV?C/.test(word);

const mindsMsvc = (project: Project, { tokens }: Directive): boolean =>
  tokens.some(({ text }) => isMsvcWord(project, text));

/** As in `__cplusplus >= 201703L && (defined(_MSC_VER) || ...)`, which means to let MSVC in and does not. */
function onlyNamesMsvc(project: Project, { at, operator }: Comparison): boolean {
  const words = at.tokens.filter(({ text }) => isMsvcWord(project, text));
  const asked = referencesIn(at)
    .get("_MSC_VER")
    ?.filter(({ leaf }) => leaf.kind === "defined");
  return operator.startsWith(">") && words.length === asked?.length;
}

/** The comparisons with a standard that MSVC never reports, in directives that make no provision for it. */
export const standardTestsIn = memoize((focus: Focus): Comparison[] =>
  comparisonsOf(focus, languageWrappers(focus.project)).filter(
    (each) =>
      each.name !== "__STDC_VERSION__" &&
      !isEquality(each) &&
      thresholdOf(each) > REPORTED_BY_MSVC &&
      (!mindsMsvc(focus.project, each.at) || onlyNamesMsvc(focus.project, each)),
  ),
);

const ownTestsOf = memoize((project: Project): readonly Comparison[] => {
  const own = new Focus(project, isOwnPath);
  return standardTestsIn(own).filter(({ file }) => !file.generated);
});

export function isHabitIn(project: Project, file: SourceFile): boolean {
  const all = ownTestsOf(project);
  return all.length > TESTS_OF_A_HABIT || all.filter((test) => test.file === file).length > TESTS_OF_A_FILES_HABIT;
}

/** The project's macros that give the real version on MSVC. */
export const versionMacrosOf = memoize((project: Project): readonly Define[] =>
  (expansionsOf(project).bodiesWith.get("_MSVC_LANG") ?? []).filter(
    (define) => !define.parameters && bodyOf(define)?.kind === "name",
  ),
);

/** Whether the older standard's side, or another definition of what the test decides, has a test that MSVC can pass. */
export function hasAlternative(project: Project, { at, operator }: Comparison): boolean {
  const contents = at instanceof Branch ? wholeConditional(at) : [at];
  const from = at instanceof Branch && !operator.startsWith("<") ? at.endRow : at.row;
  const isOtherTest = (other: Directive): boolean =>
    other instanceof Branch &&
    other.row >= from &&
    (mindsMsvc(project, other) || other.tokens.some(({ text }) => FEATURE_TEST.test(text)));
  // A bundled substitute that reads MSVC's mode picks the library's type by itself.
  const isMindfulSubstitute = (other: Directive): boolean =>
    other instanceof Include &&
    (operator.startsWith("<") ? at instanceof Branch && at.contains(other) : other.row >= from) &&
    project.includes.targets(other).some(({ tests }) => tests.some(({ name }) => name === "_MSVC_LANG"));
  if (contents.some((other) => other !== at && (isOtherTest(other) || isMindfulSubstitute(other)))) return true;
  const around = new Set(at.ancestors.map(({ conditional }) => conditional));
  const excludesIt = (outer: Branch): boolean => around.has(outer.conditional) && !outer.contains(at);
  const isForMsvc = ({ file, ancestors }: Directive): boolean =>
    file === at.file
      ? !ancestors.some(excludesIt) &&
        ancestors.some((outer) => !around.has(outer.conditional) && mindsMsvc(project, outer))
      : at instanceof Define && !file.generated;
  const decided = new Set(contents.flatMap((directive) => (directive instanceof Define ? directive.name : [])));
  return [...decided].some((name) =>
    project.macros.directives(name).some((other) => !contents.includes(other) && isForMsvc(other)),
  );
}

export const misreportingIn = memoize((project: Project) =>
  profileSetsOf(project).where(
    (profile) =>
      profile.macro("_MSVC_LANG") && parseInt(profile.macro("__cplusplus")?.definition ?? "") === REPORTED_BY_MSVC,
  ),
);

/** A formula as it would be if `__cplusplus` were true to MSVC's mode. */
export const asMeant = (written: Formula): Formula =>
  rewrite(written, (atom) => (atom.variable === "__cplusplus" ? { ...atom, variable: "_MSVC_LANG" } : undefined));

/** The `#error`s right under a test or its alternatives. A project that knows of the flag means them for MSVC too. */
function errorsChosenBy({ compilers }: Project, at: Directive): Directive[] {
  if (!(at instanceof Branch) || compilers.knowsAccurateCplusplus || isTestOrExamplePath(at.file.path)) return [];
  return wholeConditional(at).filter(
    ({ kind, parent, text }) => kind === "error" && parent?.conditional === at.conditional && !text.includes("Zc:"),
  );
}

/** A mode of MSVC in which the condition would come out the other way if `__cplusplus` were true to it. */
export function whereMisreported(
  project: Project,
  { at }: Comparison,
): (Counterexample & { isTaken: boolean; stops: boolean }) | undefined {
  const written = conditionsOf(project).defaults.truthOf(at instanceof Branch ? at.condition! : bodyOf(at)!, at);
  const sets = profileSetsOf(project);
  const on = misreportingIn(project) & sets.byDefault(differs(written, asMeant(written)));
  const [error] = errorsChosenBy(project, at);
  const stopped = error && findCounterexample(project, { at: error, on });
  const found = stopped ?? findCounterexample(project, { at, on });
  return found && { ...found, isTaken: (sets.byDefault(written) & sets.of(found.profile)) !== 0n, stops: !!stopped };
}
