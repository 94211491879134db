import { foreignFamily } from "../../knowledge/system-macros.ts";
import { Define, type Branch, type MacroTest } from "../../syntax/directive.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import { wordsOf } from "../spelling/likeness.ts";
import type { Project } from "../../index/project.ts";
import { isSlipOf } from "./slips.ts";

/** Whether a test asks only if a macro is set or is zero, as opposed to comparing it with a level or a version. */
export function isOnOffTest({ form, parent }: MacroTest): boolean {
  if (form !== "value") return form === "defined";
  if (parent?.kind !== "binary") return true;
  return [parent.left, parent.right].some((side) => side.kind === "number" && side.value <= 1n);
}

/** The branches whose conditions decide between these definitions, in the order that they stand in. */
function decidingBranches(definitions: readonly Define[]): Branch[] {
  const around = new Set(definitions.flatMap(({ ancestors }) => ancestors.toReversed()));
  const holdsAll = (branch: Branch): boolean =>
    definitions.length > 1 && definitions.every((one) => branch.contains(one));
  const deciding = [...around].filter((branch) => !branch.isGuard && !holdsAll(branch));
  return [...new Set(deciding.map(({ conditional }) => conditional))].flatMap(({ branches }) => branches);
}

/**
 * Whether a name that decides a switch is its option, and not a fact about the platform or an option of something else
 * that only picks its default. An option is named after its switch, or has the project's prefix and is asked first,
 * in a branch that defines nothing else.
 */
function isOptionOf(name: string, stem: string, isAskedFirst: boolean): boolean {
  const [first, ...rest] = wordsOf(name);
  const words = wordsOf(stem);
  if (first !== words[0]) return wordsOf(name).at(-1) === words.at(-1) && foreignFamily(name) === undefined;
  return isAskedFirst || rest.some((word) => words.includes(word));
}

/** The options that are mapped to a switch. `stem` is its name less what testers paste on. */
export function findOptions(project: Project, stem: string, definitions: readonly Define[]): string[] {
  const branches = decidingBranches(definitions);
  const tests = branches.flatMap(({ tests }) => tests);
  const [first] = branches;
  const isDedicated = first?.contents.every((found) => !(found instanceof Define) || definitions.includes(found));
  const askedFirst = new Set(isDedicated ? first!.tests.map(({ name }) => name) : []);
  const options = [...new Set(tests.filter(isOnOffTest).map(({ name }) => name))].filter(
    (name) =>
      originOutsideSources(project, name) !== "toolchain" &&
      isOptionOf(name, stem, askedFirst.size === 1 && askedFirst.has(name)),
  );
  // A misspelling inside the mapping is no second option.
  return options.filter(
    (name, at) =>
      !isSlipOf(name, stem) &&
      (stem.startsWith(name) || !options.slice(0, at).some((earlier) => isSlipOf(name, earlier))),
  );
}
