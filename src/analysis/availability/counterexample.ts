import { parseHeaderName, type Branch, type Define, type Include, type SourceFile } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { LIMITS } from "../../syntax/limits.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { and, anyOf, assign, not, TRUE, variablesOf, type Formula } from "../conditions/formula.ts";
import { contextOf } from "../conditions/macro-references.ts";
import { findModel, isSatisfiable } from "../conditions/solver.ts";
import type { Profile } from "../toolchains/profiles.ts";
import type { Availability } from "./availability.ts";
import { isEntryFile, profilesReading, profilesReadingDespiteErrors, profilesStartingAt } from "./entry-files.ts";
import { profileSetsOf, type ProfileSet } from "./profile-sets.ts";
import { STEPS_IN_A_TRIAL, tryOut, type Configuration, type Point } from "./trial-run.ts";
import type { VariableState } from "./variables.ts";

/** Entry files differ little in how they reach a line, so the nearest few stand for all. */
const ENTRIES_TRIED = 3;
/** Where runs keep refuting the formulas, those rest on something that they do not see. */
const STEPS_IN_A_QUESTION = 2 * STEPS_IN_A_TRIAL;

/** A message names a mode near this one, which most readers build with. */
const USUAL_YEAR = 2019;

/** No witness sets an option that vouches for the library, or one that only a documentation tool sets. */
const NEVER_SET = /(?:^|_)(?:STD|STL|CXX\d*|CPP\d*|DOXYGEN|DOCUMENTATION)(?:_|$)/;

/** Can this point be reached in a configuration where things go wrong? */
export interface Question extends Point {
  /** The profiles on which reaching it is a mistake. The default is all. */
  readonly on?: ProfileSet;
  /** A further condition on toolchains and options. */
  readonly when?: Formula;
  /** What must not be there yet. */
  readonly without?: Availability;
  /** The macro that is missing, as the conditions on the way then find too. */
  readonly absent?: string;
  /** Options to set whatever the formulas say, as one that overrides a default. */
  readonly defines?: Readonly<Record<string, string>>;
  /** Narrows the entry files. */
  readonly startsAt?: (entry: SourceFile) => boolean;
}

/** A configuration that answers a Question with yes. */
export interface Counterexample extends Configuration {
  /** The profiles that the same entry file and options should also show it on, itself among them. */
  readonly alike: readonly Profile[];
}

/** The end of an include chain that has been followed upwards from the point. */
interface Chain {
  readonly file: SourceFile;
  /** Where the chain leads to the point, with nothing provided on the way. */
  readonly formula: Formula;
  readonly profiles: ProfileSet;
}

/** Where an `#include` reads a file. If a macro names the header, that is where the macro names this one. */
function whereReading(project: Project, include: Include, file: SourceFile): Formula {
  const { defaults } = conditionsOf(project);
  if (include.header) return defaults.presence(include);
  const [name, more] = include.tokens;
  const namesIt = ({ body, file: { path } }: Define): boolean => {
    const header = parseHeaderName(spell(body));
    return !header || project.includes.resolve(header, path).includes(file);
  };
  const naming = name && !more ? project.macros.definitions(name.text).filter(namesIt) : [];
  return and(
    defaults.presence(include),
    naming.length > 0 ? anyOf(naming.map((define) => defaults.presence(define))) : TRUE,
  );
}

const testsLast = memoize((includers: readonly Include[]) =>
  includers.toSorted((a, b) => +isTestOrExamplePath(a.file.path) - +isTestOrExamplePath(b.file.path)),
);

/** The chains from entry files, the shortest first. */
function* chainsTo(
  project: Project,
  { at, isInside, on, when = TRUE, without, absent }: Question,
): Generator<Chain & { readonly mayHaveMore: boolean }> {
  const sets = profileSetsOf(project);
  const conditions = conditionsOf(project).defaults;
  // An `#error` that is asked about is no refusal of the toolchains that reach it.
  const reading = at.kind === "error" ? profilesReadingDespiteErrors : profilesReading;
  const missing = absent && new Map([[absent, undefined]]);
  const given = (formula: Formula): Formula => (missing ? assign(formula, missing) : formula);
  const pending: Chain[] = [];
  const followed = new Map<SourceFile, ProfileSet>();
  const extend = (file: SourceFile, formula: Formula, wanted: ProfileSet): void => {
    const seen = followed.get(file) ?? 0n;
    const possible = wanted & ~seen & sets.possible(formula);
    const profiles = possible && possible & reading(project, file);
    if (profiles === 0n) return;
    followed.set(file, seen | profiles);
    pending.push({ file, formula, profiles });
  };
  const here = isInside ? conditions.inside(at as Branch) : contextOf(conditions, at);
  const wanted = (on ?? sets.all) & sets.possible(when) & sets.possible(given(here));
  if (wanted === 0n) return;
  const lacking = without ? not(without.before(at)) : TRUE;
  extend(at.file, and(when, given(here), lacking), wanted);
  for (const chain of pending) {
    if (isEntryFile(project, chain.file)) {
      const formula = without ? and(chain.formula, not(without.atStartOf(chain.file))) : chain.formula;
      const profiles = chain.profiles & sets.possible(formula) & profilesStartingAt(project, chain.file);
      if (profiles !== 0n) yield { file: chain.file, formula, profiles, mayHaveMore: chain !== pending.at(-1) };
    }
    for (const include of testsLast(project.includes.includers(chain.file))) {
      if ((chain.profiles & ~(followed.get(include.file) ?? 0n)) === 0n) continue;
      const stillLacking = without ? not(without.before(include)) : TRUE;
      extend(
        include.file,
        and(stillLacking, given(whereReading(project, include, chain.file)), chain.formula),
        chain.profiles,
      );
    }
  }
}

/** One profile for each family and standard, at its newest release, with those that the project names first. */
function representatives(profiles: readonly Profile[]): Profile[] {
  const distance = ({ year }: Profile): number => Math.abs(year - USUAL_YEAR);
  const newest = (a: Profile, b: Profile): number =>
    distance(a) - distance(b) || a.year - b.year || (b.toolchain?.release ?? 0) - (a.toolchain?.release ?? 0);
  const families = groupBy(profiles, ({ toolchain, isNamed, label }) => `${isNamed} ${toolchain?.family ?? label}`);
  return [...families.values()].flatMap((family) =>
    [...groupBy(family.sort(newest), ({ language, year }) => language + year).values()].map(([first]) => first!),
  );
}

const isChosen = (state: VariableState): boolean => state === "option" || state === "built";

/** The options to set, or undefined if none will do. `hopes` is what to take the unknown variables for. */
function optionsFor(
  project: Project,
  formula: Formula,
  profile: Profile,
  hopes: boolean,
): Record<string, string> | undefined {
  const sets = profileSetsOf(project);
  const left = sets.onProfile(formula, profile);
  // Hopes are granted one by one, and no run would refute two that contradict each other.
  if (hopes && left.size <= LIMITS.formulaSize && !isSatisfiable(left)) return undefined;
  const open = sets.assuming(left, hopes, isChosen, sets.of(profile));
  const unset = [...variablesOf(open)].filter((name) => NEVER_SET.test(name));
  const model = findModel(assign(open, new Map(unset.map((name) => [name, undefined]))));
  return (
    model &&
    Object.fromEntries([...model].flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])))
  );
}

/**
 * Finds a toolchain of the project, an entry file and options with which the point is reached. The formulas propose, and
 * a run of the directives confirms: it must not refute them, and where they rest on an unknown it must be certain.
 */
export function findCounterexample(project: Project, question: Question): Counterexample | undefined {
  const sets = profileSetsOf(project);
  let [entries, steps] = [0, 0];
  for (const { file: entry, formula, profiles, mayHaveMore } of chainsTo(project, question)) {
    if (question.startsAt?.(entry) === false) continue;
    const byDefault = profiles & sets.byDefault(formula);
    for (const profile of [byDefault, profiles & ~byDefault].flatMap((set) => representatives(sets.members(set)))) {
      const proven = optionsFor(project, formula, profile, false);
      const needed = proven ?? optionsFor(project, formula, profile, true);
      if (!needed) continue;
      const defines = { ...needed, ...question.defines };
      const trial = tryOut(project, { profile, entry, defines }, question);
      if (!(trial.isShown ?? proven)) {
        steps += trial.steps;
        const isSpent = trial.isShown === undefined ? trial.isCut : steps > STEPS_IN_A_QUESTION;
        if (isSpent) project.bounds.note("trial-steps", question.at.file.path);
        // What leaves one profile in doubt leaves the others too.
        if (trial.isShown === undefined || isSpent) return undefined;
        continue;
      }
      const alike = Object.keys(needed).length === 0 ? byDefault | sets.of(profile) : sets.of(profile);
      return { profile, entry, defines, alike: sets.members(alike) };
    }
    if (++entries < ENTRIES_TRIED) continue;
    if (mayHaveMore) project.bounds.note("entry-files", question.at.file.path);
    break;
  }
  return undefined;
}

/** A quick test that runs nothing: false is certain. */
export function isReachable(project: Project, question: Question): boolean {
  return !chainsTo(project, question).next().done;
}
