import { systemMacro } from "../../knowledge/system-macros.ts";
import type { HeaderName, Include, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import { isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { entriesWithout, expectsAbsence, shownFrom, type MissingHeader } from "./missing-header.ts";
import { unreadHeadersOf } from "./unread-includes.ts";

const CONFIG_HEADER = /conf(?:ig)?\.h\w*$/i;
const VERSION_NAME = /VERSION|VERNUM|_MAJOR|_MINOR/;

/** Qt names its headers after their classes. */
const firstWord = (name: string): string =>
  /^Qt?[A-Z][a-z]/.test(name) ? "qt" : /^[a-z]*/i.exec(name)![0].toLowerCase();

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
  // <openssl/conf.h> is a dependency's.
  const isOurs = ({ name, isAngled }: HeaderName): boolean =>
    !isAngled || !name.includes("/") || firstWord(name) === firstWord(test.name);
  const home = unreadIn(project, test.file).find(({ header }) => CONFIG_HEADER.test(header!.name) && isOurs(header!));
  return missing(project, test, home);
}

/** For a name, the first include that may be its home in each file that tests it. */
const homesOf = memoize((project: Project) => {
  const finder = (isVersion: boolean): ((name: string) => { homes: Include[]; files: number }) =>
    memoizeByKey((name: string) => {
      const word = firstWord(name);
      const fits = ({ header }: Include): boolean =>
        (isVersion || CONFIG_HEADER.test(header!.name)) && firstWord(header!.name) === word;
      const files = new Set(project.macros.tests(name).map(({ file }) => file));
      return { homes: [...files].flatMap((file) => unreadIn(project, file).find(fits) ?? []), files: files.size };
    });
  return { ofVersion: finder(true), ofSetting: finder(false) };
});

/**
 * For a macro of a dependency. Users set some of those themselves, so it must be a version, or come after the dependency's
 * config header in most of the files that test it.
 */
export function missingDependencyHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const { name, file, form } = test;
  if (isOffered(project, name)) return undefined;
  const isVersion = form === "value" && VERSION_NAME.test(name);
  const { homes, files } = homesOf(project)[isVersion ? "ofVersion" : "ofSetting"](name);
  const isShown = isVersion || (homes.length > 1 && 2 * homes.length >= files);
  const header = isShown ? missing(project, test, homes.find((home) => home.file === file) ?? homes[0]) : undefined;
  // With no include of it here and no run that shows it, one of the dependency's other headers may well bring it.
  return header?.late || header?.found ? header : undefined;
}
