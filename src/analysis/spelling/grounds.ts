import { systemMacro } from "../../knowledge/system-macros.ts";
import { Define, type MacroDirective } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { isDefaultFor } from "./relations.ts";
import { hasSource } from "../../index/name-origin.ts";

/** Why another name was meant in a `#define` or an `#undef`, in the words of the message, and the points for it. */
export const GROUNDS = {
  sibling: { worth: 3, phrase: "which another branch here defines" },
  default: { worth: 3, phrase: "which the condition above tests" },
  leftDefined: { worth: 3, phrase: "which this file defines and never undefines" },
  library: { worth: 1, phrase: "which system headers read" },
  parallel: { worth: 1, phrase: "which other files define" },
  documented: { worth: 1, phrase: "which the documentation offers" },
  spelling: { worth: 1, phrase: "which nothing defines" },
} as const;

export type Ground = keyof typeof GROUNDS;

function groundForUndef(project: Project, undef: MacroDirective, meant: string): Ground | undefined {
  const inFile = undef.file.macroDirectivesNamed(meant);
  // With both undefined in a row, the author had two names in mind.
  if (inFile.some((other) => other.kind === "undef" && other.parent === undef.parent)) return undefined;
  if (inFile.some(({ row }) => row < undef.row) && inFile.every(({ kind }) => kind === "define")) return "leftDefined";
  return project.macros.definitions(meant).length >= 2 ? "parallel" : undefined;
}

function groundForDefine(project: Project, define: Define, meant: string): Ground | undefined {
  const others = project.macros.definitions(meant);
  // Defined side by side, they are two names on purpose.
  const sameFile = others.filter(({ file }) => file === define.file);
  const around = define.ancestors.filter((branch) => !branch.isGuard);
  if (sameFile.some(({ parent }) => parent === define.parent || around.includes(parent!))) return undefined;
  const conditionals = new Set(around.map(({ conditional }) => conditional));
  const isAlternative = (other: Define): boolean =>
    other.ancestors.some((branch) => conditionals.has(branch.conditional) && !branch.contains(define));
  if (sameFile.some(isAlternative)) return "sibling";
  const isKnown = hasSource(project, meant) || project.documents.mentioned().has(meant) || project.macros.isUsed(meant);
  if (isKnown && isDefaultFor(define, meant)) return "default";
  if (systemMacro(meant)?.origin === "user") return "library";
  if (others.some(({ file }) => file !== define.file)) return "parallel";
  if (project.documents.mentioned().has(meant)) return "documented";
  return isKnown ? undefined : "spelling";
}

export function groundFor(project: Project, directive: MacroDirective, meant: string): Ground | undefined {
  return directive instanceof Define
    ? groundForDefine(project, directive, meant)
    : groundForUndef(project, directive, meant);
}
