import { posix } from "node:path";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { Define, Include, MacroTest, SourceFile } from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { isUnconditional } from "./availability.ts";
import type { Supply } from "../../index/includes/supply.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import {
  isTemplatePath,
  isTestOrExamplePath,
  isTranslationUnit,
  withoutTemplateSuffix,
} from "../../index/source-paths.ts";
import { definersOf, type Definers } from "./defining-headers.ts";
import { GENERATED_CONFIG, outsideSupplies, systemHeaderFor } from "./outside-headers.ts";
import { bodyOf } from "../conditions/readings.ts";

/** A header that a test needs and does not have. */
export interface MissingHeader {
  /** Its path in the tree, or its name between angle brackets. */
  readonly header: string;
  /** The line further down that includes it. */
  readonly late?: Include;
  /** Where only some translation units lack it, one that does. */
  readonly unit?: SourceFile;
}

const FEW_FILES = 3;
const CONFIG_HEADER = /conf|cfg|feature|option|setting|platform|portab|compat|compiler|setup|def(?:ine)?s\.|version/i;

const entriesOf = memoize((supply: Supply) => memoizeByKey((file: SourceFile) => supply.entries(file)));
const firstIncludesOf = memoize((supply: Supply) => memoizeByKey((file: SourceFile) => supply.firstInclude(file)));
const baseName = (path: string): string => withoutTemplateSuffix(path.slice(path.lastIndexOf("/") + 1));

function valueOf(define: Define): bigint | undefined {
  const body = bodyOf(define);
  return body && evaluate(body)?.value;
}

/** `#define VERBOSE (1 << 4)` is no setting for `#ifdef`: it only has the name of one. */
function isNamesake({ macros }: Project, { name, form }: MacroTest): boolean {
  const definitions = macros.definitions(name);
  const isConstant = (define: Define): boolean =>
    isUnconditional(define) && (valueOf(define) ?? 0n) > 1n && !CONFIG_HEADER.test(baseName(define.file.path));
  return form === "defined" && definitions.length > 0 && definitions.every(isConstant);
}

/** A header that includes others while it has the macro, and then takes it back, means it for those alone. */
function isTemporary({ macros }: Project, name: string): boolean {
  return macros.definitions(name).some(({ file, row }) => {
    const last = macros.directives(name).findLast((directive) => directive.file === file)!;
    // An `#undef` in one branch of a ladder says that a detection failed.
    const isTakenBack = last.kind === "undef" && !last.parent?.conditional.branches[1];
    return isTakenBack && file.includes.some((include) => include.row > row && include.row < last.row);
  });
}

/** A config header that has the name in a comment, as in `//#define X`, offers it to the user. */
function isOfferedByComment({ macros }: Project, { name, file }: MacroTest, definers: readonly SourceFile[]): boolean {
  return macros
    .filesMentioning(name)
    .some((other) => other !== file && !definers.includes(other) && /conf/i.test(baseName(other.path)));
}

/** A header with no guard that nothing includes is a fragment, which a macro names or a script joins to others. */
function isFragment({ path, guard, table }: SourceFile): boolean {
  return !isTranslationUnit(path) && !guard && !/pragma[ \t]+once/.test(table.text);
}

/** Whether a header that defines the name first looks whether the user has. */
function isOverridable({ macros }: Project, name: string): boolean {
  return macros
    .definitions(name)
    .some(({ file, row }) => file.tests.some((test) => test.name === name && test.branch.row < row));
}

/** Before its header, an option is what the user made it. That is wrong if the header detects it, or its default is not 0. */
function readsTheSameEarly(project: Project, { name, form }: MacroTest): boolean {
  if (!isOverridable(project, name)) return false;
  const definitions = project.macros.definitions(name);
  const isDetected = ({ ancestors }: Define): boolean =>
    ancestors.some(({ tokens }) => tokens.some(({ text }) => systemMacro(text)?.origin === "compiler"));
  if (definitions.some(isDetected)) return false;
  return form === "defined" || definitions.every((define) => !valueOf(define));
}

/** With no include to show what was meant, the header must be the one place that the name can come from. */
function hasOneSource({ includes, macros, documents }: Project, name: string, { files, supply }: Definers): boolean {
  const [definer, rival] = files;
  const tests = macros.tests(name).filter(({ file }) => file !== definer);
  const isCalled = tests.some(({ form }) => form === "call");
  if (rival || (!isCalled && documents.offered().has(name))) return false;
  if (includes.resolve({ name: baseName(definer!.path), isAngled: true }, "").length > 1) return false;
  const isConfig = isTemplatePath(definer!.path) || CONFIG_HEADER.test(baseName(definer!.path));
  if (!isConfig && !isCalled && macros.definitions(name).some(isUnconditional)) return false;
  // Where most files that test the name do without the header, something else defines it for them.
  const filesWhere = (isSupplied: boolean): number =>
    new Set(tests.filter(({ branch }) => supply().precedes(branch) === isSupplied).map(({ file }) => file)).size;
  return filesWhere(false) <= filesWhere(true) + (isConfig ? FEW_FILES : 0);
}

const sourcesByFolder = memoize(({ sources }: Project) => groupBy(sources, ({ path }) => posix.dirname(path)));
const neighboursOf = (project: Project, { path }: SourceFile): readonly SourceFile[] =>
  sourcesByFolder(project).get(posix.dirname(path))!;

/**
 * Whether a header that nothing includes is one of several in its folder that all take the macros for granted. A header
 * that the build writes includes those.
 */
function isEnteredUnseen(project: Project, file: SourceFile, definers: Definers): boolean {
  const takesForGranted = (header: SourceFile): boolean =>
    !isTranslationUnit(header.path) &&
    project.includes.includers(header).length === 0 &&
    header.tests.some(
      ({ name, branch }) => definersOf(project, name) === definers && !definers.supply().precedes(branch),
    );
  return takesForGranted(file) && neighboursOf(project, file).filter(takesForGranted).length >= FEW_FILES;
}

/** Whether the file could be expected to include a definer: it is no test's header, nor one of a distant component. */
function isWithinReach(project: Project, file: SourceFile, { files, supply }: Definers): boolean {
  if (!isTestOrExamplePath(file.path) && files.every(({ path }) => isTestOrExamplePath(path))) return false;
  const topOf = (path: string): string => path.slice(0, path.indexOf("/") + 1);
  const isShared = ({ path }: SourceFile): boolean =>
    ["", "include/", topOf(file.path)].includes(topOf(path)) || CONFIG_HEADER.test(baseName(path));
  return files.some(isShared) || neighboursOf(project, file).some((neighbour) => supply().isCarriedBy(neighbour));
}

const namesWithOneSource = memoize((project: Project) =>
  memoizeByKey((name: string) => hasOneSource(project, name, definersOf(project, name)!)),
);

export function missingTreeHeader(project: Project, test: MacroTest): MissingHeader | undefined {
  const { name, file } = test;
  const { includes } = project;
  const definers = definersOf(project, name)!;
  const [{ files }, supply] = [definers, definers.supply()];
  const late = firstIncludesOf(supply)(file);
  const { unknown } = outsideSupplies(project);
  if (!late && (unknown().isCarriedBy(file) || !namesWithOneSource(project)(name))) return undefined;
  if (readsTheSameEarly(project, test) || isNamesake(project, test) || isTemporary(project, name)) return undefined;
  if (isOfferedByComment(project, test, files)) return undefined;
  // A header that defines a name and then includes this file passes it a parameter, which others may leave out.
  if (files.some((definer) => includes.reaches(definer, file))) return undefined;
  const { supplied, unsuppliedRoots } = entriesOf(supply)(file);
  const units = unsuppliedRoots.filter(({ path }) => isTranslationUnit(path));
  const lateName = late?.header?.name ?? "";
  const headers = supplied ? [] : unsuppliedRoots.filter((root) => !isFragment(root) || CONFIG_HEADER.test(lateName));
  const roots = units.length > 0 ? units : headers;
  const root = late ? roots[0] : roots.find((each) => !unknown().isCarriedBy(each));
  if (!root || (root === file && !supplied && isEnteredUnseen(project, file, definers))) return undefined;
  if (!late && !isWithinReach(project, file, definers)) return undefined;
  const header = files.length > 1 && lateName !== "" ? lateName : withoutTemplateSuffix(files[0]!.path);
  return { header, late, unit: supplied ? root : undefined };
}

/** For a name that the build writes to a header of which the tree has no template, as Autoconf may. */
export function missingGeneratedHeader(project: Project, { file, branch }: MacroTest): MissingHeader | undefined {
  const late = file.includes.find((include) => project.includes.isOpaque(include));
  const header = late?.header?.name ?? "";
  if (!GENERATED_CONFIG.test(header)) return undefined;
  const supply = outsideSupplies(project).unknown();
  return supply.precedes(branch) || entriesOf(supply)(file).supplied ? undefined : { header, late };
}

export function missingSystemHeader(project: Project, { name, file, branch }: MacroTest): MissingHeader | undefined {
  const header = systemHeaderFor(name)!;
  const { any, nonStandard } = outsideSupplies(project);
  const supply = name.startsWith("TARGET_") ? nonStandard() : any();
  if (supply.precedes(branch) || supply.isForced || entriesOf(supply)(file).supplied) return undefined;
  return { header: `<${header}>` };
}
