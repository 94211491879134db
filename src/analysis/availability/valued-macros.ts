import { Define, type Branch, type Directive, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { isComparison } from "../../syntax/expression.ts";
import { TRUE, and, anyOf, defined, not, or } from "../conditions/formula.ts";
import { isOptionalHeader } from "../conditions/history.ts";
import { implies } from "../conditions/solver.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import { definersOf, directivesIn } from "./defining-headers.ts";
import { bodyOf } from "../conditions/readings.ts";
import { conditionsOf } from "../conditions/conditions.ts";

const INCLUDER_DEPTH = 2;
const MOST_DIRECTIVES = 100;
const FLAG_NAME = /(?:^|_|[a-z])(?:HAS|HAVE|USE|USING|ENABLED?|EN|DISABLED?|WITH|IS|SUPPORTS?|SUPPORTED|DEBUG)(?:_|$)/;

/** What a definition makes of its macro. A `truth` is a condition, which may come to 0. */
function kindOf(define: Define): "off" | "on" | "truth" | "number" | "other" {
  const body = define.parameters ? undefined : bodyOf(define);
  if (!body) return "other";
  if (body.kind === "name" && /^(?:true|false)$/i.test(body.token.text))
    return /^t/i.test(body.token.text) ? "on" : "off";
  const value = evaluate(body)?.value;
  if (value !== undefined) return value === 0n ? "off" : value === 1n ? "on" : "number";
  const isTruth = "operands" in body || ("operator" in body && (body.operator === "!" || isComparison(body.operator)));
  return isTruth ? "truth" : "number";
}

/** `#if X` or `#if !X`, as opposed to `#if X > 4`. */
const readsAsFlag = ({ form, parent }: MacroTest): boolean =>
  form === "value" && (parent?.kind !== "binary" || (parent.operator === "==" && evaluate(parent.right)?.value === 1n));

/** The template line or the build call that always defines the name as 0 or 1, if nothing else can define it otherwise. */
export function valuedByBuild({ build, macros }: Project, name: string): { path: string; line: number } | undefined {
  const definitions = build.definitionsOf(name).filter(({ kind }) => kind === "generated");
  const valued = definitions.find(({ alwaysValued }) => alwaysValued);
  if (!valued || macros.definitions(name).some((define) => kindOf(define) === "other")) return undefined;
  // Autoheader writes `#undef X` for the macros that configure.ac gives values to.
  const agrees = ({ alwaysValued, path }: (typeof definitions)[number]): boolean =>
    alwaysValued === true || (isTemplatePath(path) && !isTemplatePath(valued.path));
  return definitions.every(agrees) ? valued : undefined;
}

/** Whether the tree's definitions make the name a flag that is off at 0. It is a quick test, with no reasoning. */
export function isValuedFlag(project: Project, name: string): boolean {
  const { macros } = project;
  if (!definersOf(project, name) || originOutsideSources(project, name) === "toolchain") return false;
  const kinds = new Set(macros.definitions(name).map(kindOf));
  if (kinds.size === 0 || kinds.has("other")) return false;
  if (kinds.has("truth") || (kinds.has("off") && kinds.has("on") && !kinds.has("number"))) return true;
  return macros.tests(name).some(readsAsFlag) || (!kinds.has("number") && FLAG_NAME.test(name));
}

const isDefault = (define: Define): boolean => define.parent?.tokens.some(({ text }) => text === define.name) === true;

/** Whether the lines of one file leave the name defined: wherever a branch of it is evaluated, or else at its end. */
function alwaysDefines(project: Project, file: SourceFile, name: string, branch?: Branch): boolean {
  const { literal } = conditionsOf(project);
  const isEarlier = ({ row }: Directive): boolean => !branch || row < branch.row;
  const directives = directivesIn(project, file, name).filter(isEarlier);
  if (directives.length > MOST_DIRECTIVES) return false;
  const isDefined = directives.reduce(
    (before, directive) =>
      directive instanceof Define
        ? or(before, literal.presence(directive))
        : and(before, not(literal.presence(directive))),
    defined(name),
  );
  const stops = file
    .directivesOfKind("error")
    .filter(isEarlier)
    .map((error) => literal.presence(error));
  return directives.length > 0 && implies(branch ? literal.evaluated(branch) : TRUE, or(isDefined, anyOf(stops)));
}

/** The files that leave the name defined once they are included. */
const certainDefiners = memoize((project: Project) =>
  memoizeByKey((name: string) => definersOf(project, name)!.files.filter((file) => alwaysDefines(project, file, name))),
);

/** The headers that define the name and that the test's file, or each of its includers, includes first. */
function includedDefiners(project: Project, { name, branch, file }: MacroTest): readonly SourceFile[] {
  const { files, supply } = definersOf(project, name)!;
  if (files.includes(file)) return [];
  if (supply().precedes(branch))
    return files.filter((definer) => files.length === 1 || project.includes.reaches(file, definer));
  const isSupplied = (header: SourceFile, depth: number): boolean => {
    const includers = project.includes.includers(header);
    return (
      includers.length > 0 &&
      includers.every((include) => supply().precedes(include) || (depth > 1 && isSupplied(include.file, depth - 1)))
    );
  };
  return supply().isForced || isSupplied(file, INCLUDER_DEPTH) ? files : [];
}

/** Whether the build may pick another file for a header's name, as it does for each board, that lacks the macro. */
function hasAlternativeWithout(project: Project, header: SourceFile, name: string): boolean {
  const { includes } = project;
  const supply = definersOf(project, name)!.supply();
  return includes
    .includers(header)
    .slice(0, MOST_DIRECTIVES)
    .some((include) => !includes.targets(include).every((target) => supply.isCarriedBy(target)));
}

/** The files whose definitions the test sees, if it can never find the name undefined. */
function definersSeenBy(project: Project, test: MacroTest): readonly SourceFile[] {
  const { name, file, branch } = test;
  const isSetAbove = directivesIn(project, file, name).some(({ row }) => row < branch.row);
  if (isSetAbove) return alwaysDefines(project, file, name, branch) ? [file] : [];
  const certain = certainDefiners(project)(name);
  const included = certain.length > 0 ? includedDefiners(project, test) : [];
  if (included.length === 1 && isOptionalHeader(project, included[0]!)) return [];
  // Where only some boards define it, 0 and 1 may be an address or an index, and being defined is the flag.
  const isSurelyFlag = FLAG_NAME.test(name) || project.macros.tests(name).some(readsAsFlag);
  if (!isSurelyFlag && included.some((definer) => hasAlternativeWithout(project, definer, name))) return [];
  return included.every((definer) => certain.includes(definer)) ? included : [];
}

function isUndefinedByHeader({ macros, includes }: Project, { name, file }: MacroTest): boolean {
  const lastByFile = new Map(macros.directives(name).map((directive) => [directive.file, directive]));
  return [...lastByFile].some(
    ([other, { kind }]) => other !== file && kind === "undef" && includes.reaches(file, other),
  );
}

/** A definition that turns the flag off and leaves it defined, if the test can never find the flag undefined. */
export function definitionHiddenFrom(project: Project, test: MacroTest): Define | undefined {
  const { name, file, branch } = test;
  const seen = definersSeenBy(project, test);
  if (seen.length === 0 || isUndefinedByHeader(project, test)) return undefined;
  const defines = project.macros
    .definitions(name)
    .filter((define) => seen.includes(define.file) && (define.file !== file || define.row < branch.row));
  const off = defines.find((define) => ["off", "truth"].includes(kindOf(define)));
  if (off) return off;
  // By Autoconf's convention a `HAVE_` macro is 1 or undefined, and nobody overrides it with 0.
  if (name.startsWith("HAVE_") && !project.macros.tests(name).some(readsAsFlag)) return undefined;
  return defines.find((define) => kindOf(define) === "on" && isDefault(define));
}
