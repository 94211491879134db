import { standardHeader } from "../../knowledge/standard-headers.ts";
import { isRemovedName, standardName } from "../../knowledge/standard-names.ts";
import { Branch, Define, Include, type Directive, type MacroTest } from "../../syntax/directive.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import type { Project } from "../../index/project.ts";
import { profileSetsOf, type ProfileSet } from "../availability/profile-sets.ts";
import { codeLinesOf, tokensOf } from "../code/code-lines.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { allOf } from "../conditions/formula.ts";
import { asMeant } from "./msvc-mode.ts";

/** What one side of a conditional gives MSVC. */
interface Side {
  readonly directives: readonly Directive[];
  /** The tokens of its code, with spaces between. */
  readonly code: string;
}

const ASSERTION = /\bstatic_assert \([^;]*;/g;
const LIBRARY_NAME = /\bstd(?: :: \w+)+/g;
const FIRST_STANDARD = 1998;
/** What every mode of MSVC has is rarely worth a second implementation. */
const FIRST_OPTIONAL_STANDARD = 2017;

/** The parts of some branches that these profiles may reach once they are inside. */
function sideOf(branches: readonly Branch[], on: ProfileSet, context: CheckContext): Side {
  const { project } = context;
  const sets = profileSetsOf(project);
  const isReached = (branch: Branch | undefined): boolean => {
    const around = branch ? [branch, ...branch.ancestors] : [];
    const depth = around.findIndex((each) => branches.includes(each));
    const inner = around.slice(0, depth).map((each) => conditionsOf(project).defaults.taken(each));
    return depth >= 0 && (sets.possible(asMeant(allOf(inner))) & on) !== 0n;
  };
  // Each of MSVC's headers gives all that <version> does.
  const acts = (directive: Directive): boolean =>
    directive instanceof Include
      ? directive.header?.name !== "version"
      : !(directive instanceof Branch) && directive.kind !== "endif";
  const code = branches.flatMap(({ file, line: first, closingLine }) =>
    codeLinesOf(file, context).filter(
      ({ line }) => line > first && line < closingLine && isReached(file.branchAtLine(line)),
    ),
  );
  return {
    directives: branches.flatMap(({ contents }) => contents.filter((each) => acts(each) && isReached(each.parent))),
    code: code
      .flatMap(tokensOf)
      .map(({ kind, text }) => (kind === "string" ? '""' : text))
      .join(" "),
  };
}

const isAssertion = (directive: Directive): boolean =>
  directive instanceof Define && directive.body.some(({ text }) => text === "static_assert");

const isOldHeader = (directive: Directive): boolean =>
  directive instanceof Include && standardHeader(directive.header?.name ?? "")?.since === FIRST_STANDARD;

const namesIn = ({ code }: Side): string[] => (code.match(LIBRARY_NAME) ?? []).map((name) => name.replaceAll(" ", ""));

/** Whether the older side spells the same job another way, and so loses no type of the library. */
function isRewording(newer: Side, older: Side): boolean {
  const isNew = (name: string): boolean =>
    (standardName(name) ?? standardName(name.split("::", 2).join("::")) ?? { since: 0 }).since >=
    FIRST_OPTIONAL_STANDARD;
  return (
    [newer, older].every(({ code, directives }) => code !== "" && directives.length === 0) &&
    !namesIn(newer).some(isNew) &&
    !namesIn(older).some(isRemovedName)
  );
}

/** The branches that read a flag, if it is of this file alone and means nothing to any other. */
function ownReadersOf({ macros }: Project, flag: Directive): Branch[] | undefined {
  if (!(flag instanceof Define) || flag.body.length > 0 || macros.definitions(flag.name).length > 1) return undefined;
  const tests = macros.tests(flag.name);
  const readsPlainly = ({ file, leaf, branch }: MacroTest): boolean =>
    file === flag.file &&
    branch.row > flag.row &&
    (branch.kind === "ifdef" || (branch.kind === "if" && branch.condition === leaf));
  const isOwn = tests.length > 0 && tests.every(readsPlainly);
  return isOwn ? tests.map(({ branch }) => branch) : undefined;
}

/**
 * Whether MSVC loses nothing of note by taking the older standard's side of a branch, which is the branch itself if it
 * `isTaken`. The context must have the code of its file.
 */
export function losesNothing(branch: Branch, isTaken: boolean, on: ProfileSet, context: CheckContext): boolean {
  const [own, rest] = [[branch], branch.conditional.branches.slice(branch.position + 1)];
  const [newer, older] = (isTaken ? [rest, own] : [own, rest]).map((side) => sideOf(side, on, context)) as [Side, Side];
  const isPlaceholder = branch.endRow === branch.row + 1 && rest.length === 0 && newer.code + older.code === "";
  if (isPlaceholder) return false;
  // Other headers have brought such a one so far, or the build would fail.
  const addsOnlyOldHeaders = newer.code === "" && older.directives.length === 0 && newer.directives.every(isOldHeader);
  if (addsOnlyOldHeaders) return true;
  const addsOnlyChecks = newer.code.replace(ASSERTION, "").trim() === "" && newer.directives.every(isAssertion);
  if (!addsOnlyChecks) return isRewording(newer, older);
  const isWorkaround = (directive: Directive): boolean =>
    directive.kind === "pragma" ||
    (ownReadersOf(context.project, directive)?.every((reader) => losesNothing(reader, true, on, context)) ?? false);
  return newer.directives.length > 0 || older.directives.every(isWorkaround);
}
