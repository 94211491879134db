import { standardHeader } from "../../knowledge/standard-headers.ts";
import type { Branch, Define, Directive, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { isMacroLike } from "../../syntax/name-hash.ts";
import type { Project } from "../../index/project.ts";
import { code } from "../../diagnostics/wording.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { ProfileSet } from "../availability/profile-sets.ts";
import { codeLinesOf, linesWith, textAt } from "../code/code-lines.ts";
import { libraryUsesIn, takenForGrantedIn } from "./library-uses.ts";

/** `lacking` narrows the profiles on which the line fails, where it may also work by another way. */
export interface Use {
  readonly line: number;
  readonly lacking?: ProfileSet;
}

/** Something that a file provides under a condition: a standard header, a macro or a type alias. */
export interface Provision {
  readonly name: string;
  /** For messages: "`<span>` is included". */
  readonly description: string;
  /** The branches that provide it, all in one file. Undefined stands for the lines outside any. */
  readonly branches: readonly (Branch | undefined)[];
  /** The lines of a file that need it, where that file has no other source for it. */
  usesIn(file: SourceFile, context: CheckContext): readonly Use[];
}

/** The standard headers that older modes lack. */
export const isNewHeader = (name: string): boolean =>
  name !== "version" && !name.endsWith(".h") && (standardHeader(name)?.since ?? 0) > 2011;

const parentsOf = (directives: readonly Directive[]): (Branch | undefined)[] => directives.map(({ parent }) => parent);

export function headerProvision(project: Project, owner: SourceFile, header: string): Provision {
  const all = project.includes.outside.get(header)!;
  return {
    name: header,
    description: `${code(`<${header}>`)} is included`,
    branches: parentsOf(all.filter(({ file }) => file === owner)),
    usesIn: (file, context) =>
      all.some((include) => include.file !== owner && project.includes.reaches(file, include.file))
        ? []
        : libraryUsesIn(file, context)
            .filter((use) => use.name && !use.define && use.header === header)
            .map(({ line, lacking }) => ({ line, lacking: lacking & ~takenForGrantedIn(project)(header) })),
  };
}

/** `IS_ENABLED(NAME)` and `STRINGIFY(NAME)` work on a name that is not defined. */
function isMacroArgument(tokens: readonly Token[], at: number): boolean {
  const open = tokens.slice(0, at).findLastIndex(({ text }) => text === "(");
  const isWhole = /^[(,]$/.test(textAt(tokens, at - 1)) && /^[),]$/.test(textAt(tokens, at + 1));
  return isWhole && (open < 0 || isMacroLike(textAt(tokens, open - 1)));
}

export function macroProvision(project: Project, define: Define): Provision {
  const { name, parameters, file: owner } = define;
  const isExpanded = (tokens: readonly Token[], at: number): boolean =>
    parameters ? textAt(tokens, at + 1) === "(" : !isMacroArgument(tokens, at);
  return {
    name,
    description: `${code(name)} is defined`,
    branches: parentsOf(project.macros.definitions(name).filter(({ file }) => file === owner)),
    usesIn: (file, context) => linesWith(codeLinesOf(file, context), name, isExpanded),
  };
}
