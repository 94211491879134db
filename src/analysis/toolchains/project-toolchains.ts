import type { Place } from "../../index/compiler-index.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isSourcePath } from "../../index/source-paths.ts";
import type { ToolchainSettings } from "../../index/toolchain-settings.ts";
import { type BuiltInToolchain, modeOf, type Standard, USUAL_STANDARDS } from "../../knowledge/toolchain-format.ts";
import { BUILT_IN_TOOLCHAINS, builtInToolchain } from "../../knowledge/toolchains.ts";
import { withUnknownMacros } from "./adjusted-facts.ts";
import { buildChecksOf, type Check } from "./build-refusals.ts";
import { bearsOnErrorChecks, errorChecksOf } from "./error-refusals.ts";
import { type Evidence, findToolchains, type Member } from "./found-toolchains.ts";
import { languagesOf, modesAmong, usualModesAmong } from "./language-modes.ts";
import { factsInProject } from "./member-profiles.ts";
import { isPlainLinux } from "./nearest-toolchains.ts";
import { bareFacts, customized, type Profile, profileOf } from "./profiles.ts";

/** A check in the tree, and what it takes out of the set. */
export interface Refused extends Place {
  readonly profiles: readonly Profile[];
}

/** What a project is built with. */
export interface ProjectToolchains {
  /** Those that a message should name first come first. */
  readonly profiles: readonly Profile[];
  readonly supportsMsvc: boolean;
  readonly origin: "settings" | "tree" | "defaults";
  readonly evidence: readonly Evidence[];
  readonly refused: readonly Refused[];
}

/** The ids without a release, in the order in which reports have always had them. */
const RELEASED_LABELS = new Map(
  Object.entries({ gcc: "GCC", clang: "Clang", "apple-clang": "Apple Clang", msvc: "MSVC", mingw: "MinGW" }),
);
const USUAL_COMPILERS = ["gcc", "clang", "msvc", "apple-clang"];
/** What GCC 8 to 10 report in their draft of C++20. */
const DRAFT_CXX20 = 201709;

const isLastOfFamily = ({ family, release }: BuiltInToolchain): boolean =>
  BUILT_IN_TOOLCHAINS.every((other) => other.family !== family || other.release <= release);

function rankOf({ toolchain, isNamed }: Member): number {
  const isUsual = isPlainLinux(toolchain) || toolchain.compiler === "msvc" || toolchain.compiler === "apple-clang";
  return (isNamed ? 0 : 10) + (isUsual ? USUAL_COMPILERS.indexOf(toolchain.compiler) : 5);
}

function inOrder(members: Iterable<Member>): Member[] {
  const place = ({ toolchain }: Member): number =>
    BUILT_IN_TOOLCHAINS.findIndex(({ family }) => family === toolchain.family);
  return [...members].sort(
    (a, b) => rankOf(a) - rankOf(b) || place(a) - place(b) || a.toolchain.release - b.toolchain.release,
  );
}

function profilesOf(
  project: Project,
  member: Member,
  name = member.toolchain.id,
  modes?: readonly Standard[],
): Profile[] {
  const { toolchain, isNamed } = member;
  const label = RELEASED_LABELS.get(name) ?? toolchain.label;
  const byDefault = RELEASED_LABELS.has(name)
    ? usualModesAmong(toolchain.standards, project)
    : modesAmong(toolchain.standards, project, isNamed || isLastOfFamily(toolchain));
  return (modes ?? byDefault)
    .map((standard) =>
      profileOf({ name, label, toolchain, isNamed }, standard, factsInProject(project, member, standard, !!modes)),
    )
    .filter(
      (one) =>
        isNamed ||
        one.year !== 2020 ||
        toolchain.compiler !== "gcc" ||
        parseInt(one.macro("__cplusplus")?.definition ?? "") !== DRAFT_CXX20,
    );
}

/** Takes out what the checks refuse. A check that CI would fail is a mistake, and refuses nothing of that family. */
function withoutRefused(
  all: readonly Profile[],
  checks: readonly Check[],
  inCi: ReadonlySet<BuiltInToolchain>,
): [Profile[], Refused[]] {
  let kept = [...all];
  const refused: Refused[] = [];
  // Most checks refuse nothing here, and the oldest mode of each toolchain shows that.
  const oldestModes = [...groupBy(all, ({ label, language }) => label + language).values()].map(([first]) => first!);
  for (const { path, line, refuses, isOfStandard } of checks) {
    if (!oldestModes.some(refuses)) continue;
    const hit = new Set(kept.filter(refuses));
    const modes = groupBy(kept, ({ language, year }) => `${language} ${year}`);
    const spared = new Set(
      [...hit].flatMap(({ toolchain }) => (toolchain && inCi.has(toolchain) ? toolchain.family : [])),
    );
    // A compiler that misreports its standard, as MSVC does, fails such a check by mistake.
    const profiles = isOfStandard
      ? [...modes.values()]
          .filter(
            (inMode) =>
              inMode.every((one) => hit.has(one)) && inMode.some(({ toolchain }) => toolchain?.compiler !== "msvc"),
          )
          .flat()
      : [...hit].filter(({ toolchain }) => !spared.has(toolchain?.family ?? ""));
    if (profiles.length === 0 || profiles.length === kept.length) continue;
    refused.push({ path, line, profiles });
    kept = kept.filter((one) => !profiles.includes(one));
  }
  return [kept, refused];
}

/** Where no named compiler has a profile, all that is known is the standard. */
function unknownCompiler(project: Project, label: string): Profile[] {
  const naming = { name: label, label, toolchain: undefined, isNamed: false };
  return usualModesAmong(USUAL_STANDARDS, project).map((standard) =>
    profileOf(
      naming,
      standard,
      withUnknownMacros(
        bareFacts(standard),
        (name) => /^_[_A-Z]/.test(name) && !/^__(?:cplusplus|STDC_VERSION__)$/.test(name),
      ),
    ),
  );
}

const checksOf = memoize((project: Project): Check[] => [...buildChecksOf(project), ...errorChecksOf(project)]);

const unnamed = (toolchain: BuiltInToolchain): Member => ({ toolchain, isNamed: false, isInCi: false });

/** The profiles of a built-in toolchain in the project's modes, and a check of the compiler that refuses them all. */
export function trialOf(project: Project, toolchain: BuiltInToolchain): { profiles: Profile[]; refusal?: Check } {
  const profiles = profilesOf(project, unnamed(toolchain));
  const refusesAll = ({ refuses, isOfStandard }: Check): boolean =>
    !isOfStandard && profiles.length > 0 && profiles.every(refuses);
  return { profiles, refusal: checksOf(project).find(refusesAll) };
}

/** A check that turns away the releases before one says that the project supports that one. */
function floorsBelow(project: Project, members: readonly BuiltInToolchain[]): (Evidence & { added: Member[] })[] {
  if (checksOf(project).every(({ isOfStandard }) => isOfStandard)) return [];
  return ["gcc", "msvc"].flatMap((family) => {
    const releases = BUILT_IN_TOOLCHAINS.filter((one) => one.family === family).sort((a, b) => a.release - b.release);
    const older = releases.slice(
      0,
      Math.max(
        releases.findIndex((one) => members.includes(one)),
        0,
      ),
    );
    const refusals = older.map((toolchain) => trialOf(project, toolchain).refusal);
    const last = refusals.findLastIndex(Boolean);
    const added = older.slice(last + 1);
    if (last < 0 || added.length === 0) return [];
    const { path, line } = refusals[last]!;
    const source = isSourcePath(path) ? "code" : "build";
    const toolchains = added.map(({ id }) => id);
    return { source, path, line, compiler: added[0]!.label, toolchains, added: added.map(unnamed) };
  });
}

const fromTree = memoize((project: Project) => {
  const found = findToolchains(project);
  const [members, evidence] = [new Map(found.members), [...found.evidence]];
  for (const { added, ...floor } of floorsBelow(project, [...members.keys()])) {
    for (const member of added) members.set(member.toolchain, member);
    evidence.push(floor);
  }
  const all = inOrder(members.values()).flatMap((member) => profilesOf(project, member));
  const inCi = new Set([...members.values()].flatMap(({ toolchain, isInCi }) => (isInCi ? toolchain : [])));
  const [kept, refused] = withoutRefused(all, checksOf(project), inCi);
  const profiles = kept.length > 0 ? kept : unknownCompiler(project, evidence[0]!.compiler);
  return { members, profiles, evidence, refused, origin: found.isStated ? "tree" : "defaults" } as const;
});

/** `gcc-9+` is that release and the later ones, with all that the tree says of them. */
function profilesOfRange(project: Project, first: BuiltInToolchain): Profile[] {
  const { members, refused } = fromTree(project);
  const family = BUILT_IN_TOOLCHAINS.filter((one) => one.family === first.family && one.release >= first.release);
  const refusedIds = new Set(refused.flatMap(({ profiles }) => profiles.map(({ id }) => id)));
  return family.flatMap((toolchain) => {
    const all = profilesOf(project, members.get(toolchain) ?? unnamed(toolchain));
    const kept = all.filter(({ id }) => !refusedIds.has(id));
    return kept.length > 0 ? kept : all;
  });
}

function profilesOfEntry(project: Project, entry: string): Profile[] {
  const [name = "", mode] = entry.split("/");
  const toolchain = builtInToolchain(name.replace(/\+$/, ""));
  if (!toolchain) return [];
  if (name.endsWith("+")) return profilesOfRange(project, toolchain);
  const modes = mode === undefined ? undefined : toolchain.standards.filter((one) => one === mode);
  return profilesOf(project, { toolchain, isNamed: true, isInCi: false }, name, modes);
}

function fromSettings(project: Project, entries: readonly string[]): Omit<ProjectToolchains, "supportsMsvc"> {
  const parts = entries.map((entry) => ({ entry, profiles: profilesOfEntry(project, entry) }));
  const distinct = new Map(parts.flatMap(({ profiles }) => profiles.map((one) => [one.id, one])));
  const order = inOrder(
    [...distinct.values()].map(({ toolchain, isNamed }) => ({ toolchain: toolchain!, isNamed, isInCi: false })),
  );
  const released = [...RELEASED_LABELS.keys()];
  const place = (profile: Profile): number =>
    released.includes(nameOf(profile))
      ? released.indexOf(nameOf(profile)) - released.length
      : order.findIndex(({ toolchain }) => toolchain === profile.toolchain);
  const mode = ({ language, year }: Profile): number => year + (language === "c" ? 100 : 0);
  return {
    origin: "settings",
    profiles: [...distinct.values()].sort((a, b) => place(a) - place(b) || mode(a) - mode(b)),
    evidence: parts.map(({ entry, profiles }) => ({
      source: "settings",
      compiler: entry,
      toolchains: namesOf(profiles),
    })),
    refused: [],
  };
}

function customProfiles(project: Project, settings: ToolchainSettings): Profile[] {
  return (settings["custom-toolchains"] ?? []).flatMap((custom) => {
    const toolchain = builtInToolchain(custom.extends ?? "");
    const has = (standard: Standard): boolean => toolchain?.standards.includes(standard) ?? true;
    const modes = custom.standards?.filter(has) ?? usualModesAmong(toolchain?.standards ?? USUAL_STANDARDS, project);
    const naming = { name: custom.name, label: custom.name, toolchain, isNamed: true };
    return [...new Set(modes)]
      .sort(
        (a, b) =>
          Number(modeOf(a).language === "c") - Number(modeOf(b).language === "c") || modeOf(a).year - modeOf(b).year,
      )
      .map((standard) => {
        const facts = toolchain ? factsInProject(project, { toolchain }, standard, true) : bareFacts(standard);
        return customized(profileOf(naming, standard, facts), custom);
      });
  });
}

/** A profile's id without its mode. */
export const nameOf = ({ id }: Profile): string => id.slice(0, id.lastIndexOf("/"));
const namesOf = (profiles: readonly Profile[]): string[] => [...new Set(profiles.map(nameOf))];

/** The set that a project would have with these settings. */
export function toolchainsWith(project: Project, settings: ToolchainSettings): ProjectToolchains {
  const {
    origin,
    profiles: own,
    evidence,
    refused,
  } = settings.toolchains?.length ? fromSettings(project, settings.toolchains) : fromTree(project);
  const custom = customProfiles(project, settings);
  const names = namesOf(custom);
  // A custom toolchain may have a name that became a built-in id later.
  const builtIn = own.filter((one) => !names.includes(nameOf(one)));
  const profiles = [
    ...builtIn.filter(({ isNamed }) => isNamed),
    ...custom,
    ...builtIn.filter(({ isNamed }) => !isNamed),
  ];
  return {
    profiles,
    supportsMsvc: profiles.some(({ toolchain }) => toolchain?.compiler === "msvc"),
    origin,
    evidence: [
      ...evidence,
      ...names.map((name): Evidence => ({ source: "settings", compiler: name, toolchains: [name] })),
    ],
    refused,
  };
}

export const toolchainsOf = memoize((project: Project): ProjectToolchains =>
  project.judgedLike ? toolchainsOf(project.judgedLike) : toolchainsWith(project, project.settings),
);

/** Whether another test or definition of the name could change the set. Reserved names tell of compilers and languages. */
export function isBehindToolchains(project: Project, name: string): boolean {
  toolchainsOf(project);
  return name.startsWith("_") || bearsOnErrorChecks(project, name);
}

/** Equal where two sets judge all code alike. */
export function signatureOf(project: Project): string {
  const { profiles, evidence } = toolchainsOf(project);
  const caveats = evidence.flatMap(({ compiler, caveat }) => (caveat ? compiler : []));
  return JSON.stringify([
    profiles.map(({ id, isNamed }) => [id, isNamed]),
    caveats,
    [...project.compilers.flags.keys()],
    languagesOf(project),
  ]);
}

/** As released, `toolchains: []` leaves only the custom toolchains in the tables. */
export function tableProfilesOf(project: Project): readonly Profile[] {
  const { profiles } = toolchainsOf(project);
  const { toolchains, "custom-toolchains": custom } = project.settings;
  return toolchains?.length === 0
    ? profiles.filter(({ label }) => custom?.some(({ name }) => name === label))
    : profiles;
}

/** The compilers that the tree names and that no profile is quite like, by their release or their target. */
export function unprofiledCompilersOf(project: Project): string[] {
  return toolchainsOf(project).evidence.flatMap(({ compiler, isUnprofiled }) => (isUnprofiled ? compiler : []));
}
