import { posix } from "node:path";
import { systemMacro } from "../../knowledge/system-macros.ts";
import {
  Define,
  type Branch,
  type Directive,
  type Include,
  type MacroTest,
  type SourceFile,
} from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { isComparison } from "../../syntax/expression.ts";
import { groupBy, lazy, memoize, memoizeByKey } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { TRUE, and, anyOf, defined, not, or } from "../conditions/formula.ts";
import { isDisabled } from "../conditions/disabled-code.ts";
import { bodyOf, governsLine, testsWithin } from "../conditions/macro-references.ts";
import { implies } from "../conditions/solver.ts";
import { isNew } from "../consequence/novelty.ts";
import { Availability } from "./availability.ts";
import { definersOf } from "./defining-headers.ts";

const FLAG_NAME = /(?:^|_|[a-z])(?:HAS|HAVE|USE|USING|ENABLED?|EN|DISABLED?|WITH|IS|SUPPORTS?|SUPPORTED|DEBUG)(?:_|$)/;

const FEW_HEADERS = 3;

/** What a definition makes of its macro. A `truth` is a condition, which may come to 0. */
export function kindOf(define: Define): "off" | "on" | "truth" | "number" | "other" {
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

const isDefault = (define: Define): boolean =>
  define.ancestors.some(({ tokens }) => tokens.some(({ text }) => text === define.name));

/** A flag that a platform's or a compiler's branch turns on is 1 or undefined. */
const isDetected = ({ ancestors }: Define): boolean =>
  ancestors
    .flatMap(({ tests }) => tests)
    .some(({ name }) => /^(?:compiler|header)$/.test(systemMacro(name)?.origin ?? ""));

/** `#ifndef X`, and next `#define X ...` or a template's `#cmakedefine X`. */
export function suppliesDefault({ name, file, branch }: MacroTest): boolean {
  const next = branch.row + 1 < branch.endRow ? file.directiveAt(branch.row + 1) : undefined;
  if (next?.kind === "unknown") return next.tokens[0]?.text === name;
  return next instanceof Define && next.name === name;
}

/** A macro of the tree that is turned off by a value. */
interface Flag {
  /** The definitions that turn it off, and then the defaults that a user may override with 0. */
  readonly off: readonly Define[];
  readonly whereOff: () => Availability;
  /** Whether its name or its tests show that 0 is not an address or an index. */
  readonly isPlain: boolean;
  /** Whether more conditions read its value than ask only whether it is defined. */
  readonly isReadByValue: boolean;
}

/** `X == 3` or `X > 1`. */
const readsAsNumber = ({ parent }: MacroTest): boolean =>
  parent?.kind === "binary" && (evaluate(parent.right)?.value ?? 0n) > 1n;

function findFlag(project: Project, name: string): Flag | undefined {
  const definers = definersOf(project, name);
  if (!definers || originOutsideSources(project, name) === "toolchain") return undefined;
  const [definitions, tests] = [project.macros.definitions(name), project.macros.tests(name)];
  const kinds = new Set(definitions.map(kindOf));
  // A count that each board gives for itself is 0 on one board, and undefined on another.
  const isCount = kinds.has("number") && definers.files.length > FEW_HEADERS && !FLAG_NAME.test(name);
  const zeros = definitions.filter((define) => /^(?:off|truth)$/.test(kindOf(define)));
  if (kinds.has("other") || isCount) return undefined;
  const isCounted = tests.some(readsAsNumber);
  const reads = tests.filter((test) => readsAsFlag(test) && !(isCounted && test.parent?.kind === "binary"));
  const isPlain = reads.length > 0 || (!kinds.has("number") && FLAG_NAME.test(name));
  const isBinary = kinds.has("truth") || (kinds.has("off") && kinds.has("on") && !kinds.has("number") && !isCounted);
  if (!(isPlain || isBinary || zeros.some(isDefault))) return undefined;

  const isBare = ({ branch }: MacroTest): boolean =>
    branch.tests.every((other) => other.name !== name || other.form === "defined");
  const asks = tests.filter((test) => isBare(test) && !definers.files.includes(test.file));
  // By Autoconf's convention a `HAVE_` macro is 1 or undefined, and nobody overrides it with 0.
  // Nor does anyone where several platforms' headers each turn on a flag whose value nothing reads.
  const mayOverride = name.startsWith("HAVE_")
    ? reads.length > asks.length
    : reads.length > 0 || definers.files.length === 1;
  const off = [
    ...zeros,
    ...definitions.filter((one) => mayOverride && kindOf(one) === "on" && isDefault(one) && !isDetected(one)),
  ];
  if (off.length === 0) return undefined;
  const files = [...new Set(off.map(({ file }) => file))];
  const whereOff =
    files.length === definers.files.length ? definers.availability : lazy(() => new Availability(project, { files }));
  return { off, whereOff, isPlain, isReadByValue: reads.length >= Math.max(1, asks.length) };
}

const flagsOf = memoize((project: Project) => memoizeByKey((name: string) => findFlag(project, name)));

/** A quick test, with no reasoning. */
export const isValuedFlag = (project: Project, name: string): boolean => flagsOf(project)(name) !== undefined;

const byFile = memoize((directives: readonly Directive[]) => groupBy(directives, ({ file }) => file));

/** Where a file has been read whose last word on the name is an `#undef`. */
const whereTakenBack = memoize((project: Project) =>
  memoizeByKey((name: string) => {
    const all = [...byFile(project.macros.directives(name))];
    const files = all.flatMap(([file, own]) => (own.at(-1)!.kind === "undef" ? file : []));
    return files.length > 0 ? new Availability(project, { files }) : undefined;
  }),
);

/** Whether the lines of one file leave the name defined: wherever a branch of it is evaluated, or else at its end. */
function alwaysDefines(project: Project, file: SourceFile, name: string, branch?: Branch): boolean {
  const { literal } = conditionsOf(project);
  const isEarlier = ({ row }: Directive): boolean => !branch || row < branch.row;
  const isDefined = (byFile(project.macros.directives(name)).get(file) ?? [])
    .filter(isEarlier)
    .reduce(
      (before, one) =>
        one instanceof Define ? or(before, literal.presence(one)) : and(before, not(literal.presence(one))),
      defined(name),
    );
  const stops = file.directivesOfKind("error").filter(isEarlier);
  return implies(
    branch ? literal.evaluated(branch) : TRUE,
    or(isDefined, anyOf(stops.map((error) => literal.presence(error)))),
  );
}

/** Whether every way to the test leads through a header that defines the name, whichever board's the build picks. */
function isAlwaysIncluded(
  project: Project,
  { name, branch }: MacroTest,
  header: SourceFile,
  isPlain: boolean,
): boolean {
  const { includes } = project;
  const availability = definersOf(project, name)!.availability();
  const isOnEveryBoard = (): boolean =>
    includes
      .includers(header)
      .every((include) => includes.targets(include).every((target) => availability.comesWith(target)));
  if (!alwaysDefines(project, header, name) || !(isPlain || isOnEveryBoard())) return false;
  return availability.mayPrecede(branch)
    ? implies(conditionsOf(project).defaults.evaluated(branch), availability.before(branch))
    : availability.atStart === TRUE || availability.chainsTo(branch).startingWithout.length === 0;
}

const isSample = ({ path }: SourceFile): boolean =>
  isTestOrExamplePath(path) || /(?:^|\/)(?:tutorials?|demos?)\//i.test(path);

/** Whether a header is an example's, or another port's than the file's, whose folder has one of the same name. */
function isForAnother(project: Project, header: SourceFile, file: SourceFile): boolean {
  const own = project.source(posix.join(posix.dirname(file.path), posix.basename(header.path)));
  return (own !== undefined && own !== header) || (isSample(header) && !isSample(file));
}

/**
 * A definition that a test may see, and that leaves the flag defined when it is off. Where the flag may also be undefined,
 * the test may be meant, unless it is the odd one out among tests of the value.
 */
export function definitionHiddenFrom(project: Project, test: MacroTest): Define | undefined {
  const { macros, includes } = project;
  const { name, file, branch } = test;
  const { off, whereOff, isPlain, isReadByValue } = flagsOf(project)(name)!;
  const directives = byFile(macros.directives(name));
  const own = directives.get(file)?.filter(({ row }) => row < branch.row) ?? [];
  if (own.length > 0) {
    const { literal } = conditionsOf(project);
    const define = off.find(
      (one) => own.includes(one) && !implies(literal.evaluated(branch), not(literal.presence(one))),
    );
    // What the code uses as a number, and is there only sometimes, may be an index.
    const mayBeAsked = !isReadByValue || macros.isUsed(name) || own.at(-1)!.kind === "undef";
    const isMeant = mayBeAsked && !alwaysDefines(project, file, name, branch);
    return isMeant ? undefined : define;
  }
  if (directives.has(file) || whereTakenBack(project)(name)?.mayPrecede(branch)) return undefined;
  if (!whereOff().mayReach(branch)) return undefined;
  // A port that defines the flag in its own folders reads no other port's.
  const isOfPort = (one: SourceFile): boolean => one.path.startsWith(`${posix.dirname(file.path)}/`);
  const hasOwn = directives.size > FEW_HEADERS && [...directives.keys()].some(isOfPort);
  const near = off.filter((one) => !isForAnother(project, one.file, file) && (!hasOwn || isOfPort(one.file)));
  const define = near.find((one) => includes.reaches(file, one.file)) ?? near[0];
  if (!define) return undefined;
  // A header may read this file first, to let it choose, and supply the default only then.
  const readsFirst = (include: Include): boolean =>
    include.row < define.row && includes.targets(include).some((target) => includes.reaches(target, file));
  if (define.file.includes.some(readsFirst)) return undefined;
  // A flag that is 1 or undefined is never 0, unless it is a default that all get.
  if (kindOf(define) === "on" && !alwaysDefines(project, define.file, name)) return undefined;
  const isUndefinedAgain = directives.get(define.file)!.at(-1)!.kind === "undef";
  return (isReadByValue && !isUndefinedAgain) || isAlwaysIncluded(project, test, define.file, isPlain)
    ? define
    : undefined;
}

/** A definition as 0, where the change under review has turned a test of the flag's value into this one. */
export function offDefinitionOfRewritten(
  project: Project,
  base: Project | undefined,
  { name, file, branch }: MacroTest,
): Define | undefined {
  const readsIn = (source: SourceFile | undefined): number =>
    source?.tests.filter((other) => other.name === name && other.form === "value").length ?? 0;
  const before = base?.source(file.path);
  if (!before || before === file || readsIn(before) <= readsIn(file) || !isNew(branch, base)) return undefined;
  if (testsWithin(branch).some((other) => other.name === name && other.form === "value")) return undefined;
  // `#ifndef X` around the lines that work X out asks whether the user has set it.
  if (file.macroDirectivesNamed(name).some(({ line }) => governsLine(branch, line))) return undefined;
  return project.macros.definitions(name).find((define) => kindOf(define) === "off" && !isDisabled(define));
}
