import { standardHeader } from "../../knowledge/standard-headers.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { headerBit, recordedFacts, RECORDED_HEADERS, type ProfileFacts } from "../../knowledge/toolchain-facts.ts";
import { BUILT_IN_TOOLCHAINS } from "../../knowledge/toolchains.ts";
import { Define, type MacroTest } from "../../syntax/directive.ts";
import type { Expression } from "../../syntax/expression.ts";
import { getOrCreate, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { TRUE, type Formula } from "../conditions/formula.ts";
import { referencesIn, whereDecisive } from "../conditions/macro-references.ts";
import { numberFor, whereChanged } from "../conditions/stand-ins.ts";
import type { Profile } from "../toolchains/profiles.ts";
import { Availability, byFile } from "./availability.ts";
import { findCounterexample } from "./counterexample.ts";
import { definersOf } from "./defining-headers.ts";
import { holdsIn } from "./macro-state.ts";
import { isPublicHeader } from "./meant-header.ts";
import { entriesWithout, expectsAbsence, standsAlone, type MissingHeader } from "./missing-header.ts";
import { profileSetsOf, type ProfileSet } from "./profile-sets.ts";

interface SystemMacro {
  /** The profiles on which it comes from a header. */
  readonly fromHeader: ProfileSet;
  /** Those that have no such macro at all. */
  readonly absent: ProfileSet;
  readonly availability: () => Availability;
}

const systemMacrosOf = memoize((project: Project) => {
  const { includes, macros } = project;
  const sets = profileSetsOf(project);
  const known = new Map<string, Availability>();
  const computed = lazy(() => byFile(includes.unresolved.map((directive) => ({ directive }))));
  const availabilityOf = (name: string): Availability => {
    const givers = [...sets.byDefiningHeaders(name)].filter(([headers]) => headers);
    const own = macros.definitions(name);
    // A limit belongs to <limits.h>, though a strict mode may hide it there.
    const isLimit = /^(?:PATH|NAME|IOV|SSIZE|LINE|HOST_NAME)_MAX$/.test(name);
    const outside = (header: string): Formula =>
      headerBit(header) === 0n || (isLimit && /^(?:limits\.h|climits)$/.test(header))
        ? TRUE
        : sets.formulaFor(sets.giving(header, name) | sets.whereHeaderIs(header, "partial", "unknown"));
    return getOrCreate(known, own.length > 0 || isLimit ? name : givers.join(), () => {
      const providers = own.map((directive) => ({ directive }));
      return new Availability(project, { providers, shared: computed(), outside });
    });
  };
  return memoizeByKey((name: string): SystemMacro => ({
    fromHeader: sets.having(name) & ~sets.predefining(name),
    absent: sets.all & ~sets.having(name),
    availability: lazy(() => availabilityOf(name)),
  }));
});

function headersGiving(profile: ProfileFacts, name: string): string[] {
  const giving = profile.macro(name)?.headers ?? 0n;
  return giving === 0n ? [] : RECORDED_HEADERS.filter((header) => (giving & headerBit(header)) !== 0n);
}

/** Whether a standard header gives the macro with every C library that was measured, in a strict mode. */
const isStandard = memoizeByKey((name: string): boolean => {
  const libraries = new Map(BUILT_IN_TOOLCHAINS.map((one) => [one.source === "compiler" && one.cLibrary, one.id]));
  return [...libraries].every(([library, id]) => {
    const facts = library && recordedFacts(id, "c11");
    return !facts || headersGiving(facts, name).some((header) => standardHeader(header));
  });
});

/** The header to advise. Of the many that may give a macro, these are the light ones that are there for the purpose. */
function homeOf(profile: Profile, name: string): string | undefined {
  const giving = headersGiving(profile, name);
  const homes =
    "TargetConditionals.h Availability.h AvailabilityMacros.h limits.h stdint.h cstddef endian.h unistd.h".split(" ");
  return homes.find((header) => giving.includes(header)) ?? giving.find((header) => header.endsWith(".h")) ?? giving[0];
}

/** Where a test goes wrong for want of a system header. */
function whereWrong(
  project: Project,
  { name, branch, file, form, parent }: MacroTest,
): { on: ProfileSet; when: Formula } {
  const macroOf = systemMacrosOf(project);
  const { fromHeader, absent } = macroOf(name);
  const isAlike = (other: Expression): boolean =>
    "token" in other && (macroOf(other.token.text).fromHeader & fromHeader) !== 0n;
  const asks = (other: MacroTest): boolean =>
    other.form === "defined" && (other.name === name || (other.branch === branch && isAlike(other.leaf)));
  // A test for one release or one mode mostly comes out the same either way. A width is another on other targets.
  const isForOne = parent?.kind === "binary" && parent.operator === "==" && !/_MAX$|SIZE|ORDER|ENDIAN|BIT/.test(name);
  if (isForOne || file.tests.some(asks)) {
    const { defaults } = conditionsOf(project);
    const when = whereChanged(defaults, branch, (leaf) => (isAlike(leaf) ? numberFor(leaf, 0n) : undefined));
    const sets = profileSetsOf(project);
    return {
      on: fromHeader & sets.byDefault(when),
      when,
    };
  }
  // A bare read may come out right on our targets and wrong on others, as 0 == 0 does for byte order. The tree's own
  // definition is for the systems that have none.
  const isPair = parent?.kind === "binary" && isAlike(parent.left) && isAlike(parent.right);
  const isOwn = project.macros.definitions(name).some((define) => define.file !== file);
  const [read] = referencesIn(branch).get(name)!;
  const part = read!.around.findLast(({ kind }) => kind === "binary") ?? read!.leaf;
  const when = (form !== "call" && whereDecisive(conditionsOf(project).defaults, read!, part)) || TRUE;
  return { on: isPair && isOwn ? fromHeader | absent : fromHeader, when };
}

/** For a macro that the recorded headers define. */
export function missingSystemHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const { includes, macros } = project;
  const { name, branch, form } = test;
  const { fromHeader, availability } = systemMacrosOf(project)(name);
  const isFallback = macros.definitions(name).some((define) => branch.contains(define));
  // `#ifdef EOF` asks whether <stdio.h> has been read, since no library lacks the macro.
  if (fromHeader === 0n || (form === "defined" && isStandard(name))) return undefined;
  // What selects the headers' dialect must come before them, and the tree's own header knows where the macro applies.
  const isSetUp = branch.contents.some(
    (inner) => inner instanceof Define && systemMacro(inner.name)?.origin === "user",
  );
  if (isSetUp || (!isFallback && definersOf(project, name)?.availability().mayPrecede(branch))) return undefined;
  const fetches = form === "defined" ? branch.file.includes.filter(({ row }) => row > branch.row) : [];
  if (!isFallback && expectsAbsence(project, test, ...fetches)) return undefined;
  const { on, when } = whereWrong(project, test);
  if (on === 0n) return undefined;
  const found = findCounterexample(project, {
    at: branch,
    on,
    when,
    without: availability(),
    absent: name,
    startsAt: (entry) => isTranslationUnit(entry.path) || standsAlone(entry),
    shows: (scope) => holdsIn(scope, `!defined ${name}`),
  });
  // A macro with no value only marks that a header has been read, and that is what the test asks.
  if (!found || (form === "defined" && found.profile.macro(name)?.definition.trim() === "")) return undefined;
  const home = homeOf(found.profile, name);
  // A fallback does harm where the macro's standard header comes after it, and gives the macro a second definition.
  const later = home !== undefined && standardHeader(home) ? includes.outside.get(home) : undefined;
  if (isFallback && !later?.some(({ file }) => includes.reaches(found.entry, file))) return undefined;
  const own = macros.definitions(name).find(({ file }) => file !== branch.file);
  // Compilers keep quiet where a system header defines a macro again, so a fallback only lasts until then.
  const isElsewhere =
    isFallback || (form === "defined" && Object.keys(found.defines).length > 0 && availability().mayPrecede(branch));
  const isAmongOthers = !isPublicHeader(found.entry.path) && availability().isProvidedOnSome(branch);
  const units = isAmongOthers
    ? [...new Set([found.entry, ...entriesWithout(project, test, availability())])]
    : undefined;
  return { header: home ? `<${home}>` : own!.file.path, entry: found.entry, found, units, isElsewhere };
}
