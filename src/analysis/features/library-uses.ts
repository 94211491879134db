import { wholeText } from "../../syntax/compressed-text.ts";
import { standardHeader } from "../../knowledge/standard-headers.ts";
import { standardName, type StandardName } from "../../knowledge/standard-names.ts";
import type { Branch, Define, Include, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { RecentResults } from "../../syntax/recent-results.ts";
import { getOrCreate, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit, languageOf } from "../../index/source-paths.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { isUnconditional } from "../conditions/unconditional.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { codeLinesOf, tokensOf, type CodeLine } from "../code/code-lines.ts";

/** A line that needs a part of the standard library which some of the project's toolchains lack. */
export interface LibraryUse {
  readonly file: SourceFile;
  readonly line: number;
  /** The innermost branch around it. */
  readonly branch: Branch | undefined;
  readonly header: string;
  /** Absent for an `#include`. */
  readonly name?: StandardName;
  /** The `#define` whose body has the name, or that is named for it. Such a line compiles anywhere. */
  readonly define?: Define;
  readonly lacking: ProfileSet;
}

const LINES_OF_A_CALL = 8;
const QUALIFIED_NAME = /\bstd\s*::\s*\w+(?:\s*::\s*\w+)*/g;

const OPENS_STD = /\bnamespace\s+std\s*(?:\{|::)/;

/** A module needs a recent toolchain, and flags that no profile has. */
const MODULE_LINE = /^(?:export\s+)?(?:module\s*;|(?:module|import)\s+[\w.:]+\s*;)/m;
/** Older libraries have these namespaces for their own use, so an alias of one stands for a name inside it. */
const NAMESPACES = new Map([
  ["std::ranges", "std::ranges::range"],
  ["std::pmr", "std::pmr::memory_resource"],
]);

/** The profiles that cannot use a name. One that a later standard removed is no matter of a feature test. */
export const profilesLacking = memoize((project: Project) =>
  memoizeByKey((spelled: string): ProfileSet => {
    const { since, feature } = standardName(spelled)!;
    return profileSetsOf(project).where(
      (profile) =>
        profile.language === "c++" && (feature || profile.year <= since) && profile.declares(spelled) === false,
    );
  }),
);

/** `std::ranges::to`, and not the member in `std::endian::native`. */
function longestKnown(spelled: string): StandardName | undefined {
  if (NAMESPACES.has(spelled)) return standardName(NAMESPACES.get(spelled)!);
  const scope = spelled.slice(0, spelled.lastIndexOf("::"));
  return standardName(spelled) ?? (scope.includes("::") && !NAMESPACES.has(scope) ? longestKnown(scope) : undefined);
}

const knownNames = new RecentResults<StandardName[]>();

function knownAs(spelled: string): StandardName[] {
  const name = longestKnown(spelled.replace(/\s/g, ""));
  return name ? [name] : [];
}

function namesIn(text: string): StandardName[] {
  const names: StandardName[] = [];
  for (const spelled of text.match(QUALIFIED_NAME) ?? []) names.push(...knownNames.get(spelled, knownAs));
  return names;
}

/** Without comments and the contents of literals. */
const namesOnly = (tokens: readonly Token[]): string =>
  tokens.map(({ kind, text }) => (kind === "identifier" || text === "::" ? text : ";")).join(" ");

const cxxProfilesOf = memoize((project: Project) => profileSetsOf(project).where(({ language }) => language === "c++"));

/** The tokens before the first call of a macro that may drop its arguments, as one for `requires` does in older modes. */
function surelyCompiled({ macros }: Project, tokens: readonly Token[]): readonly Token[] {
  const drops = ({ parameters, body }: Define): boolean =>
    parameters !== undefined && !body.some(({ text }) => parameters.includes(text));
  const call = tokens.findIndex(
    ({ kind, text }, at) =>
      kind === "identifier" &&
      tokens[at + 1]?.text === "(" &&
      macros.mayHaveDirective(text) &&
      macros.definitions(text).some(drops),
  );
  return call < 0 ? tokens : tokens.slice(0, call);
}

/** The tokens of a line's statement that stand on earlier lines, where a call may have begun. */
function statementBefore(lines: readonly CodeLine[], at: number): readonly Token[] {
  let lead: readonly Token[] = [];
  for (let earlier = at - 1; earlier >= Math.max(at - LINES_OF_A_CALL, 0); earlier--) {
    const tokens = tokensOf(lines[earlier]!);
    const end = tokens.findLastIndex(({ text }) => text === ";" || text === "{" || text === "}");
    lead = tokens.slice(end + 1).concat(lead);
    if (end >= 0) break;
  }
  return lead;
}

function includeUse(project: Project, include: Include): LibraryUse[] {
  const { file, line, parent, header } = include;
  if (
    !header?.isAngled ||
    header.name === "version" ||
    standardHeader(header.name.replace("experimental/", ""))?.language !== "c++"
  )
    return [];
  const lacking = profileSetsOf(project).rejecting(header.name) & cxxProfilesOf(project);
  return lacking === 0n || project.includes.targets(include).length > 0
    ? []
    : [{ file, line, branch: parent, header: header.name, lacking }];
}

function findUses(file: SourceFile, context: CheckContext): LibraryUse[] {
  const { project } = context;
  const uses = file.includes.flatMap((include) => includeUse(project, include));
  const lacks = profilesLacking(project);
  const text = context.codeOf(file)?.toString("latin1") ?? "";
  // With a technical specification at hand, a project may put the names into `std` itself.
  const mayBeSupplied = (header: string): boolean | undefined =>
    project.includes.outside
      .get(`experimental/${header}`)
      ?.some((include) =>
        include.file === file ? OPENS_STD.test(text) : project.includes.reaches(file, include.file),
      );
  const isWanted = ({ name, header }: StandardName): boolean => lacks(name) !== 0n && !mayBeSupplied(header);
  const add = (words: string, line: number, define?: Define): void => {
    for (const name of namesIn(words).filter(isWanted)) {
      uses.push({
        file,
        line,
        branch: file.branchAtLine(line),
        header: name.header,
        name,
        define,
        lacking: lacks(name.name),
      });
    }
  };
  if (!namesIn(text).some(isWanted)) return uses;
  const lines = codeLinesOf(file, context);
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!;
    if (!line.text.includes("std") || !namesIn(line.text).some(isWanted)) continue;
    const lead = statementBefore(lines, at);
    add(namesOnly(surelyCompiled(project, [...lead, ...tokensOf(line)]).slice(lead.length)), line.line);
  }
  for (const define of wholeText(file.table).includes("std::") ? file.defines : []) {
    if (define.hasToken("std")) add(namesOnly(define.body), define.line, define);
  }
  return uses;
}

const usesByFile = memoize<Project, Map<SourceFile, readonly LibraryUse[]>>(() => new Map());

/** A file's standard includes and `std::` names. The context must have its code. */
export function libraryUsesIn(file: SourceFile, context: CheckContext): readonly LibraryUse[] {
  return getOrCreate(usesByFile(context.project), file, () => findUses(file, context));
}

const isBare = ({ branch, define }: LibraryUse): boolean => !define && (!branch || (branch.isGuard && !branch.parent));

/** What a header of the tree always needs, as needs of the branch that includes it. The context must have its code. */
export function libraryUsesThrough(include: Include, header: SourceFile, context: CheckContext): LibraryUse[] {
  return libraryUsesIn(header, context)
    .filter(isBare)
    .map((use) => ({ ...use, branch: include.parent }));
}

export const mayBeModuleUnit = ({ path }: SourceFile): boolean => languageOf(path) === "c++" && isTranslationUnit(path);

/** Whether a file declares or imports a module. The context must have its code. */
export const isModuleUnit = (file: SourceFile, context: CheckContext): boolean =>
  MODULE_LINE.test(context.codeOf(file)?.toString("latin1") ?? "");

/** The profiles on which a file does not compile whatever its tests say, since it needs the library outside them. */
export function unsupportedBy(file: SourceFile, context: CheckContext): ProfileSet {
  if (isModuleUnit(file, context)) return profileSetsOf(context.project).all;
  return libraryUsesIn(file, context).reduce((set, use) => (isBare(use) ? set | use.lacking : set), 0n);
}

/** A header that the project includes bare more often than under a test is one that it does not do without. */
export const takenForGrantedIn = memoize((project: Project) =>
  memoizeByKey((header: string): ProfileSet => {
    const own = project.includes.outside.get(header)?.filter(({ file }) => !isTestOrExamplePath(file.path)) ?? [];
    const isAlways = (include: Include): boolean =>
      isUnconditional(include) && project.includes.includers(include.file).every(isUnconditional);
    return 2 * own.filter(isAlways).length > own.length ? profileSetsOf(project).rejecting(header) : 0n;
  }),
);
