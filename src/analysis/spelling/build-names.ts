import { systemMacro } from "../../knowledge/system-macros.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { likenessOf } from "./likeness.ts";
import type { NearName } from "./near-names.ts";

const NAMES_OF_A_CONVENTION = 5;
/** How many times more of the checks must be tested with the prefix than without. */
const CONVENTION_RATIO = 3;

function isCheckOfAutoconf({ build, macros }: Project, name: string): boolean {
  const set = build.definitionsOf(name);
  return set.length > 0 && set.every(({ system }) => system === "autoconf") && !macros.isDefined(name);
}

/** The prefix that the sources put before the results of autoconf's checks, as after `AX_PREFIX_CONFIG_H`. */
const configPrefixOf = memoize((project: Project): string | undefined => {
  const tested = [...project.macros.testedBeyondGuards.keys()].filter((name) => name.includes("HAVE_"));
  const checks = tested.filter((name) => isCheckOfAutoconf(project, name.slice(name.indexOf("HAVE_"))));
  const byPrefix = groupBy(checks, (name) => name.slice(0, name.indexOf("HAVE_")));
  const least = Math.max(NAMES_OF_A_CONVENTION, CONVENTION_RATIO * (byPrefix.get("")?.length ?? 0));
  return [...byPrefix].find(([, names]) => names.length >= least)?.[0];
});

/** The name under which a check of the build reaches the compiler, if that is not the check's own. */
export function prefixedByBuild(project: Project, name: string): NearName[] {
  const prefix = name.startsWith("HAVE_") && isCheckOfAutoconf(project, name) ? configPrefixOf(project) : undefined;
  const likeness = prefix ? likenessOf(name, prefix + name) : undefined;
  return likeness ? [{ ...likeness, name: prefix + name }] : [];
}

/** Whether only the build knows the name, as a variable or a check, and nothing shows that it becomes a macro. */
export function isOnlyBuildName(project: Project, name: string): boolean {
  const set = project.build.definitionsOf(name);
  if (set.length === 0 || originOutsideSources(project, name) !== "build" || project.isKnownMacro(name)) return false;
  // Kconfig's values are variables too, and all of those become macros.
  const isVariable = set.every(({ kind }) => kind === "variable") && !name.startsWith("CONFIG_");
  return isVariable ? !project.macros.isDefined(name) : prefixedByBuild(project, name).length > 0;
}

/** Whether the build makes a macro of the near name, which differs from its own name for it only as conventions do. */
export function macroForBuildName(project: Project, name: string, near: NearName): boolean {
  if (prefixedByBuild(project, name)[0]?.name === near.name) return true;
  const isMacro = project.build.definitionsOf(near.name).some(({ kind }) => kind === "flag" || kind === "generated");
  const lacksPrefix = near.kind === "word-dropped" && near.position === 0;
  const isSameThing = near.kind === "case" || near.kind === "synonym" || near.grade === "filler" || lacksPrefix;
  return isMacro && isSameThing && !systemMacro(near.name) && (near.kind === "case" || !project.build.familyOf(name));
}
