import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Include, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import { isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { entriesWithout, expectsAbsence, shownFrom, unreadHeadersOf, type MissingHeader } from "./missing-header.ts";

const CONFIG_HEADER = /conf(?:ig)?\.h\w*$/i;
const VERSION_NAME = /VERSION|VERNUM|_MAJOR|_MINOR/;

const firstWord = (name: string): string => /^[a-z]*/i.exec(name)![0].toLowerCase();

/** By the first word of their names, which their macros start with too. */
const dependenciesOf = memoize(({ includes }: Project) => {
  const named = [...includes.outside].filter(([, [first]]) => includes.isOpaque(first!));
  return new Set(named.map(([name]) => firstWord(name)));
});

/** Whether a dependency's header may be the macro's home, to judge by their names. */
export const isDependencyMacro = (project: Project, name: string): boolean =>
  systemMacro(name)?.origin === "library" || (name.includes("_") && dependenciesOf(project).has(firstWord(name)));

const unreadIn = ({ includes }: Project, file: SourceFile): Include[] =>
  file.includes.filter((include) => include.header && includes.isOpaque(include));

function missing(project: Project, test: MacroTest, home: Include | undefined): MissingHeader | undefined {
  const late = home?.file === test.file ? home : undefined;
  if (!home || expectsAbsence(project, test, late)) return undefined;
  const [entry] = entriesWithout(project, test, unreadHeadersOf(project));
  const { name, isAngled } = home.header!;
  return entry && { header: isAngled ? `<${name}>` : name, late, entry, found: shownFrom(project, test, entry) };
}

/** For a macro of a config header that is not in the tree, since the build writes it or the user copies it from a sample. */
export function missingConfigHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const home = unreadIn(project, test.file).find(({ header }) => CONFIG_HEADER.test(header!.name));
  return missing(project, test, home);
}

/**
 * For a macro of a dependency. Users set some of those themselves, so it must be a version, or come after the dependency's
 * config header in most of the files that test it.
 */
export function missingDependencyHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const { name, file, form } = test;
  if (isOffered(project, name)) return undefined;
  const isVersion = form === "value" && VERSION_NAME.test(name);
  const fits = ({ header }: Include): boolean =>
    firstWord(header!.name) === firstWord(name) && (isVersion || CONFIG_HEADER.test(header!.name));
  const files = new Set([file, ...project.macros.tests(name).map((other) => other.file)]);
  const homes = [...files].flatMap((each) => unreadIn(project, each).find(fits) ?? []);
  const isShown = isVersion || (homes.length > 1 && 2 * homes.length >= files.size);
  const header = isShown ? missing(project, test, homes[0]) : undefined;
  // With no include of it here and no run that shows it, one of the dependency's other headers may well bring it.
  return header?.late || header?.found ? header : undefined;
}
