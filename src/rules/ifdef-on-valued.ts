import { posix } from "node:path";
import type { MacroTest } from "../syntax/directive.ts";
import { precedenceOf } from "../syntax/expression.ts";
import { memoize, memoizeByKey } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule, Slip } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { findCounterexample, type Counterexample } from "../analysis/availability/counterexample.ts";
import { holdsIn } from "../analysis/availability/macro-state.ts";
import { isMeantByCode, isMeantByDirectives } from "../analysis/availability/presence-tests.ts";
import {
  definitionHiddenFrom,
  isValuedFlag,
  kindOf,
  offDefinitionOfRewritten,
  suppliesDefault,
} from "../analysis/availability/valued-macros.ts";
import {
  headerDefiningAsOff,
  isByteOrder,
  isValuedBySystem,
  whereDefinedAndOff,
} from "../analysis/availability/valued-system-macros.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { valuedByBuild } from "../analysis/build/valued-by-build.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { and, type Formula } from "../analysis/conditions/formula.ts";
import { bodyOf } from "../analysis/conditions/macro-references.ts";
import { implies } from "../analysis/conditions/solver.ts";
import { conditionIf, whereDecides } from "../analysis/conditions/stand-ins.ts";
import type { Scope } from "../analysis/toolchains/scope.ts";

function fixFor({ macros }: Project, { name, branch, leaf, token }: MacroTest): Fix {
  const { kind, keyword } = branch;
  const isKeyword = kind.endsWith("def");
  const edit = isKeyword
    ? replace(
        branch,
        { first: keyword!, last: token },
        `${kind.replace(/n?def$/, "")} ${kind.endsWith("ndef") ? "!" : ""}${name}`,
      )
    : replace(branch, leaf, leaf.parenthesized ? `(${name})` : name);
  // `!X` would bind to the first operand alone of a body such as `A || B`.
  const isOneOperand = macros.definitions(name).every((define) => {
    const body = bodyOf(define);
    return !body || precedenceOf(body) === Infinity;
  });
  return { description: `Test the value of ${name}`, edits: [edit], confident: isOneOperand || kind === "ifdef" };
}

/** How the macro comes to be defined when it is off. */
interface Cause extends Partial<Pick<Problem, "help" | "fix" | "habit">> {
  readonly clause: string;
  readonly find: () => Counterexample | undefined;
}

/** `Makefile.os2`, beside the makefile that most builds use. */
const isForOnePlatform = ({ build }: Project, path: string): boolean =>
  /(?:^|\/)makefile\.(?!am$|in$|inc|common|conf|mk$|def|rules|opt|var)\w+$/i.test(path) &&
  build.files.some((other) => /^(?:GNUmakefile|Makefile(?:\.in|\.am)?|CMakeLists\.txt|meson\.build)$/.test(other.path));

/** A build file deep in another folder is for one board or one IDE, and may never see this source. */
const isNear = (project: Project, buildPath: string, sourcePath: string): boolean =>
  buildPath.split("/").length <= 2 ||
  sourcePath.startsWith(`${posix.dirname(buildPath)}/`) ||
  project.source(buildPath) !== undefined;

function causeOf(project: Project, test: MacroTest): Cause | undefined {
  const { name, file, branch } = test;
  if (isValuedBySystem(project, name)) {
    const found = whereDefinedAndOff(project, test);
    const header = found ? undefined : headerDefiningAsOff(project, test);
    if (!found && !header) return undefined;
    const clause = found
      ? `it is ${isByteOrder(name) ? "a constant that is defined" : "defined as 0"} on ${inWords(found, file)}`
      : `${code(`<${header}>`)} defines it whether it holds or not`;
    const help = `compare the byte order with it, as in ${code(`${name.replace(/(?:ORDER_)?(?:BIG|PDP)_ENDIAN/, "BYTE_ORDER")} == ${name}`)}`;
    return { clause, find: () => found, ...(isByteOrder(name) && { help, fix: undefined }) };
  }
  const shows = (scope: Scope): boolean | undefined => holdsIn(scope, `defined ${name} && !${name}`);
  const { defaults } = conditionsOf(project);
  const decides = (): Formula => whereDecides(defaults, branch, name);
  // A file that goes on to supply a default is asking whether anyone has chosen.
  const built =
    file.macroDirectivesNamed(name).every(({ row }) => row < branch.row) && valuedByBuild(project, name, file.path);
  if (built && isNear(project, built.path, file.path) && !isForOnePlatform(project, built.path)) {
    const { how, path, line, off } = built;
    // Where the build only ever passes 0, that one line is as likely the mistake as all the tests are.
    const isOnlyOff = project.build.definitionsOf(name).every(({ value }) => value === off);
    const find = (): Counterexample | undefined =>
      findCounterexample(project, { at: branch, when: decides(), defines: { [name]: off } });
    const help = `have the build pass 0 or 1, and test the value with ${code("#if")}`;
    return {
      clause: `${how} (${code(`${path}:${line}`)})`,
      find,
      habit: isOnlyOff ? name : undefined,
      ...(off !== "0" && { help, fix: undefined }),
    };
  }
  const define = isValuedFlag(project, name) ? definitionHiddenFrom(project, test) : undefined;
  if (!define) return undefined;
  const isDefault = kindOf(define) === "on";
  const defines = isDefault ? { [name]: "0" } : undefined;
  return {
    clause: `${isDefault ? "its default" : "its definition"} at ${placeOf(define)} ${isDefault ? "is overridden with" : "can make it"} 0`,
    find: () =>
      findCounterexample(project, { at: branch, shows, defines, when: and(decides(), defaults.presence(define)) }),
  };
}

/** Which way the branch goes wrong when the macro counts as on. Undefined if it may be either. */
function wayOf(project: Project, { name, branch }: MacroTest): Slip["wrongly"] {
  const { literal } = conditionsOf(project);
  const [off, on] = [conditionIf(literal, branch, name, 0n), conditionIf(literal, branch, name, 1n)];
  return implies(off, on) ? "taken" : implies(on, off) ? "skipped" : undefined;
}

const causesOf = memoize((project: Project) =>
  memoizeByKey((test: MacroTest) => (isMeantByDirectives(project, test) ? undefined : causeOf(project, test))),
);

function causeInChange(test: MacroTest, { project, base }: CheckContext): Cause | undefined {
  const define = offDefinitionOfRewritten(project, base, test);
  const clause = define && `the test used to read its value, and ${placeOf(define)} defines it as 0`;
  return clause === undefined ? undefined : { clause, find: () => undefined };
}

const isPlainDefinedTest = (test: MacroTest): boolean =>
  test.form === "defined" && !test.branch.isGuard && !suppliesDefault(test);

export const ifdefOnValued: Rule<MacroTest> = {
  id: "ifdef-on-valued",
  severity: "warning",
  summary: "`#ifdef` or `defined` reads a macro that stays defined when it is off.",
  why:
    "The macro is turned off by defining it as 0, which `#ifdef` cannot tell from 1, so the feature stays on. That holds for " +
    "a `#define` on every branch, for a default that the user overrides, for a build that passes `-DX=0`, and for " +
    "`#cmakedefine01`. System headers do the same: `TARGET_OS_IPHONE` is 0 on macOS, and `__BIG_ENDIAN` is 4321 on every machine. " +
    "A change that turns `#if X` into `#ifdef X` is reported if any line defines `X` as 0.",
  silentOn: [
    "a test that supplies a default, guards an `#undef`, or fails the build or a unit test where the macro is missing",
    "`defined(X) && X`, and any conditional that goes on to read the value",
    "a test that no definition as 0 comes before",
    "macros that may also be undefined there, unless most conditions read their value",
    "numbers that happen to be 0, such as an index",
  ],
  fixable: true,
  example: {
    wrong: {
      "oak.c":
        "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#ifdef OAK_TRACE\nvoid trace(void);\n#endif\n",
    },
    right: {
      "oak.c":
        "#ifndef OAK_TRACE\n#define OAK_TRACE 0\n#endif\n\n#if OAK_TRACE\nint depth;\n#endif\n#if OAK_TRACE\nvoid trace(void);\n#endif\n",
    },
  },

  *select({ project, focus, base }) {
    for (const [name, tests] of focus.tested) {
      if (!tests.some(isPlainDefinedTest)) continue;
      if (isValuedFlag(project, name) || isValuedBySystem(project, name) || project.build.definitions.has(name)) {
        yield* tests.filter(isPlainDefinedTest);
      } else if (base?.macros.expanded.has(name)) {
        yield* tests.filter((test) => isPlainDefinedTest(test) && offDefinitionOfRewritten(project, base, test));
      }
    }
  },

  needsCode: (test, { project }) => (causesOf(project)(test) ? [test.file] : []),

  check(test, context) {
    const { project, report } = context;
    const { name, branch, token } = test;
    const seen = causesOf(project)(test);
    const cause = seen && !isMeantByCode(test, context) ? seen : causeInChange(test, context);
    if (!cause) return;
    const { clause, find, ...advice } = cause;
    const found = find();
    const isNegated = branch.kind.endsWith("ndef") || test.parent?.kind === "unary";
    report({
      at: branch,
      span: token,
      name,
      message: `${code(name)} stays defined when it is off, so this test cannot tell off from on: ${clause}`,
      help: `test its value with ${code(`#if ${isNegated ? "!" : ""}${name}`)}`,
      fix: fixFor(project, test),
      witness: found && witnessOf(project, found, isNegated ? "silently-off" : "silently-on", name),
      slip: { branch, macro: name, wrongly: wayOf(project, test) },
      ...advice,
    });
  },
};
