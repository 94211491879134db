import type { MacroTest, SourceFile } from "../../syntax/directive.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import { definedNamesOf } from "./defined-names.ts";
import type { Project } from "../../index/project.ts";
import { switchesOf } from "../switches/switches.ts";

const FEWEST_FLAGS = 4;
const READ_SHARE = 0.75;

/** Whether a test does nothing but avoid defining its name twice: `#ifndef X`, `#define X`, `#endif`, perhaps with a comment. */
function onlyAvoidsRedefinition({ name, branch, file, form }: MacroTest): boolean {
  if (form !== "defined" || branch.endRow !== branch.row + 2 || branch.closingLine - branch.endLine > 3) return false;
  return file.macroDirectivesNamed(name).some((directive) => branch.contains(directive));
}

function isRead({ macros }: Project, name: string): boolean {
  return macros.isUsed(name) || !macros.tests(name).every(onlyAvoidsRedefinition);
}

/** Whether nothing reads or documents the name. */
export function isUnread(project: Project, name: string): boolean {
  if (isRead(project, name) || !isMacroLike(name) || project.documents.mentioned().has(name)) return false;
  if (switchesOf(project).isSwitch(name) || project.build.mentions(name)) return false;
  return originOutsideSources(project, name) === undefined;
}

/** The flags and chosen values of these files that are unread, and the names that they undefine and nothing defines. */
export function unreadNames(project: Project, files: Iterable<SourceFile>): Set<string> {
  const names = new Set<string>();
  for (const file of files) {
    const defined = definedNamesOf(file);
    for (const name of defined.flags) if (isUnread(project, name)) names.add(name);
    for (const name of defined.chosen) if (isUnread(project, name)) names.add(name);
    for (const name of defined.undefined) {
      if (isUnread(project, name) && project.macros.definitions(name).length === 0) names.add(name);
    }
  }
  return names;
}

/** Whether the tree reads most of a file's flags, so that one which it does not read stands out. */
export function areFlagsRead(project: Project, file: SourceFile): boolean {
  const { flags } = definedNamesOf(file);
  return (
    flags.length >= FEWEST_FLAGS && flags.filter((name) => isRead(project, name)).length >= READ_SHARE * flags.length
  );
}

/** Whether a macro's body has the start or the end of the name as a word, and so may read it by pasting. */
export function mayBePasted({ macros }: Project, name: string): boolean {
  return [...name.matchAll(/(?<=.)_(?=.)/g)].some(
    ({ index }) => macros.isUsed(name.slice(0, index + 1)) || macros.isUsed(name.slice(index)),
  );
}
