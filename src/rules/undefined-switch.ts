import { memoize } from "../index/memo.ts";
import { isAtLeast, isWordMistake, wordsOf } from "../analysis/spelling/likeness.ts";
import type { NearName } from "../analysis/spelling/near-names.ts";
import type { Project } from "../index/project.ts";
import type { SwitchRead } from "../analysis/switches/reads.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import { argumentFor } from "../analysis/switches/testers.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { withTest } from "../analysis/switches/example.ts";
import { isMeantAsSwitch } from "../analysis/switches/meant-as-switch.ts";
import {
  hasSourcesOutside,
  inOtherGroup,
  isOwnKind,
  nearAmong,
  ownPrefixOf,
} from "../analysis/switches/near-switches.ts";

/** Switches are a short list, so letters that are swapped or lost tell even in a short word. */
const isClear = (near: NearName): boolean =>
  isAtLeast(near, "filler") || ["swap", "double", "inner"].includes(near.kind);

interface Guess {
  /** The switch that was meant. */
  readonly name: string;
  readonly confident: boolean;
}

/** Whether the build or the user supplies the switch: the settings vouch for it, or the code asks for it first. */
function isSupplied(project: Project, { name, at }: SwitchRead): boolean {
  if (project.isKnownMacro(name)) return true;
  if (switchesOf(project).options.has(name)) return false;
  const asks = project.macros.tests(name).filter(({ form }) => form === "defined");
  return (
    project.build.definitionsOf(name).some(({ kind }) => kind !== "variable") ||
    (!project.macros.isDefined(name) && asks.some(({ branch }) => branch.contains(at)))
  );
}

function mayBeOutside(project: Project, { name, tester, file }: SwitchRead): boolean {
  if (project.macros.isDefined(name)) return false;
  if (!tester.definition || hasSourcesOutside(project)) return true;
  const isForeign = !name.startsWith(ownPrefixOf(project).replace(/_.*/, "_"));
  return isForeign && file.includes.some((include) => project.includes.isOpaque(include));
}

/** The names that a dependency's testers are given, other than those with this tree's own prefix. */
const outsideSwitchesOf = memoize((project: Project): ReadonlySet<string> => {
  const outside = switchesOf(project).reads.filter(({ tester }) => !tester.definition);
  return new Set(outside.map(({ name }) => name).filter((name) => !name.startsWith(ownPrefixOf(project))));
});

/** A dependency's switches differ from the tree's by a word or a prefix. So only a slip or a stale prefix counts there. */
function nearDespiteOutside(project: Project, { name, tester }: SwitchRead): NearName[] {
  const switches = switchesOf(project);
  const isOwn = name.startsWith(ownPrefixOf(project));
  const isSlip = (near: NearName): boolean =>
    isWordMistake(near)
      ? isOwn && tester.definition !== undefined
      : near.position > 0 || near.writtenWord === "" || isAtLeast(near, "letter");
  const inside = nearAmong(name, switches.names).filter(isSlip);
  const isStale = ({ kind, position }: NearName): boolean =>
    isOwn && kind === "word-added" && position < wordsOf(ownPrefixOf(project)).length;
  return [
    ...inside.filter((near) => tester.definition ?? isClear(near)),
    ...nearAmong(name, outsideSwitchesOf(project)).filter(isStale),
  ];
}

function guessFor(project: Project, read: SwitchRead): Guess | undefined {
  const switches = switchesOf(project);
  const { name, argument, tester } = read;
  const isReadable = (other: string): boolean => argumentIn(read, other) !== undefined;
  if (switches.isSwitch(argument.text) && isReadable(argument.text)) return { name: argument.text, confident: true };
  const mapped = switches.options.get(argument.text)?.find(isReadable);
  // An option under another name may be the opposite of its switch, as `LIB_NO_X` is.
  if (mapped !== undefined) return { name: mapped, confident: mapped.startsWith(argument.text) };

  const near = mayBeOutside(project, read) ? nearDespiteOutside(project, read) : nearAmong(name, switches.names);
  const [best, rival] = near.filter((other) => isReadable(other.name));
  if (!best) {
    const regrouped = tester.definition && inOtherGroup(project, name);
    return regrouped && isReadable(regrouped) ? { name: regrouped, confident: false } : undefined;
  }
  const isOnly = isClear(best) && rival?.grade !== best.grade;
  // Where the written name is the more read, the slip may be in the definition.
  const isOutnumbered = switches.readsOf(name).length <= switches.readsOf(best.name).length + 1;
  return { name: best.name, confident: isOnly && isOutnumbered && switches.isSwitch(best.name) };
}

function argumentIn({ tester, slot }: SwitchRead, switchName: string): string | undefined {
  return argumentFor({ ...tester, slots: [slot] }, switchName);
}

function faultOf(project: Project, { name, argument, tester }: SwitchRead): string {
  const [define] = project.macros.definitions(name);
  if (name !== argument.text) {
    return `${code(tester.name)} makes ${code(name)} of ${code(argument.text)}, and that is no switch`;
  }
  if (switchesOf(project).options.has(name)) return `${code(name)} is an option and not a switch`;
  return define ? `${code(name)} (defined at ${placeOf(define)}) is no switch` : `no switch is named ${code(name)}`;
}

export const undefinedSwitch: Rule<SwitchRead> = {
  id: "undefined-switch",
  severity: "error",
  summary: "A tester is given a name that is no switch.",
  why:
    "A tester such as `#define LIB_IS_ON(s) ((1 s 1) != 0)` makes a misspelled switch a syntax error, but only in a " +
    "configuration that reaches the line, and some compilers read it as off. Testers, switches and pasted suffixes are " +
    "recognised from their definitions. Where a dependency defines the tester, it is inferred from the tree's own switches.",
  silentOn: [
    "a name with no near switch, where a submodule or a fetched dependency may define it (a note)",
    "a switch that the build defines, or that is read only under an `#ifdef` of it",
    "a switch whose definitions are at fault, which is `switch-value`",
  ],
  fixable: true,
  example: { wrong: withTest("#if OAK_IS_ON(OAK_TSL_)"), right: withTest("#if OAK_IS_ON(OAK_TLS_)") },

  select({ project }) {
    const { reads, values } = switchesOf(project);
    return reads.filter(({ name }) => !values.hasValid(name));
  },

  check(read, { project, report }) {
    const { name, argument, tester, at } = read;
    if (isSupplied(project, read) || isMeantAsSwitch(project, read)) return;
    const place = { at, span: argument, name: argument.text };
    const guess = guessFor(project, read);
    if (!guess && mayBeOutside(project, read) && !isOwnKind(project, read)) {
      // A dependency's tester is given that dependency's switches all the time, so once for each is enough.
      if (!tester.definition && switchesOf(project).readsOf(name)[0] !== read) return;
      const message = `no switch in this tree is named ${code(name)}, but a dependency may define it`;
      report({ ...place, severity: "note", message, help: "if one does, add the name to `known-macros`" });
      return;
    }
    const suggestion = guess && argumentIn(read, guess.name);
    const [define] = guess ? project.macros.definitions(guess.name) : [];
    report({
      ...place,
      severity: mayBeOutside(project, read) && !guess?.confident ? "warning" : "error",
      suggestion,
      message: `${faultOf(project, read)}, so this does not compile in a configuration that reaches it`,
      help: suggestion
        ? `did you mean ${code(suggestion)}${define ? ` (defined at ${placeOf(define)})` : ""}?`
        : `define ${code(name)} as an on or off token on every branch, or test it without ${code(tester.name)}`,
      fix: suggestion
        ? {
            description: `write ${code(suggestion)}`,
            edits: [replace(at, argument, suggestion)],
            confident: guess.confident,
          }
        : undefined,
    });
  },
};
