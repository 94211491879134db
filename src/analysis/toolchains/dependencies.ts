import { featureMacro } from "../../knowledge/feature-macros.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { Branch, Define, MacroDirective } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit, isVendoredPath } from "../../index/source-paths.ts";
import { switchesOf } from "../switches/switches.ts";
import { decidingBranches } from "./deciding-branches.ts";

/** Bounds each list that is followed, since one macro can have thousands of definitions, tests and users. */
const MOST_FOLLOWED = 60;

const reads = (branch: Branch, name: string): boolean => branch.tests.some((test) => test.name === name);

/** Whether the user is the one to set a name: no header defines it, unless to supply its default. */
export function isOption(project: Project, name: string): boolean {
  const origin = systemMacro(name)?.origin;
  if (origin !== undefined) return origin === "user";
  if (featureMacro(name) || /^_[_A-Z]/.test(name)) return false;
  const definitions = project.macros.definitions(name);
  if (definitions.some(({ file }) => isVendoredPath(file.path))) return false;
  return definitions.every(
    (define) => isTranslationUnit(define.file.path) || decidingBranches(define).some((one) => reads(one, name)),
  );
}

/** The names that a macro's directives read: in the conditions around them, and then in their bodies. */
function inputsOf({ macros }: Project, name: string): { tested: string[]; used: string[] } {
  const definers = new Set(macros.definitions(name).map(({ file }) => file));
  // A header that only undefines it tidies up after the library.
  const directives = macros
    .directives(name)
    .filter(({ file }) => definers.has(file))
    .slice(0, MOST_FOLLOWED);
  const tests = [...new Set(directives.flatMap(decidingBranches))].flatMap(({ tests }) => tests);
  const bodies = directives.flatMap((directive) => (directive instanceof Define ? directive.body : []));
  return {
    tested: tests.flatMap(({ name, form }) => (form === "defined" || form === "value" ? name : [])),
    used: bodies.flatMap(({ kind, text }) => (kind === "identifier" && macros.mayHaveDirective(text) ? text : [])),
  };
}

/** The options that a macro's value hangs on, directly or, if there are none, through one other macro. */
export function optionsOf(project: Project, name: string): string[] {
  const { tested, used } = inputsOf(project, name);
  const optionsAmong = (names: readonly string[]): string[] =>
    [...new Set(names)].filter((one) => isOption(project, one));
  const direct = optionsAmong(tested);
  if (direct.length > 0) return direct;
  const between = [...new Set([...tested, ...used])].slice(0, MOST_FOLLOWED);
  return optionsAmong(between.flatMap((input) => inputsOf(project, input).tested));
}

export interface Dependents {
  /** The directives that the macro decides on, and the definitions that use it. */
  readonly directives: readonly MacroDirective[];
  readonly isComplete: boolean;
}

export function dependentsOf(project: Project, name: string): Dependents {
  const throughTesters = switchesOf(project).readsOf(name);
  const branches = [...project.macros.tests(name).map(({ branch }) => branch), ...throughTesters.map(({ at }) => at)];
  const decided = [...new Set(branches)]
    .filter((branch) => branch instanceof Branch)
    .filter(({ isGuard }) => !isGuard)
    .slice(0, MOST_FOLLOWED)
    .flatMap((branch) => branch.conditional.branches.slice(branch.position))
    .flatMap(({ contents }) => contents.filter((directive) => directive instanceof MacroDirective));
  const files = project.macros.filesUsing(name);
  const using = files
    .slice(0, MOST_FOLLOWED)
    .flatMap(({ defines }) => defines.filter(({ body }) => body.some(({ text }) => text === name)));
  return {
    directives: [...decided, ...using].filter((directive) => directive.name !== name),
    isComplete: Math.max(branches.length, files.length) <= MOST_FOLLOWED,
  };
}
