import { Define, type Directive, type MacroTest } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import type { Focus } from "../../diagnostics/focus.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { replace } from "../../diagnostics/ranges.ts";
import { code, placeOf } from "../../diagnostics/wording.ts";
import { findCounterexample } from "../availability/counterexample.ts";
import { inWords, witnessOf } from "../availability/witness.ts";
import { conditionsOf } from "../conditions/conditions.ts";
import { isDisabled } from "../conditions/disabled-code.ts";
import { parses } from "./repairs.ts";

/** CMake writes a bare `#cmakedefine X` as `#define X` where the variable is true. */
const bareMarkersOf = memoize(({ sources }: Project): ReadonlyMap<string, Directive> => {
  const markers = sources.flatMap(({ unknownDirectives }) =>
    unknownDirectives.filter(({ text }) => text.includes("cmake")),
  );
  const bare = markers.filter(({ keyword, tokens }) => keyword?.text === "cmakedefine" && tokens.length === 1);
  return new Map(bare.map((marker) => [marker.tokens[0]!.text, marker]));
});

/** The build's line that defines a macro as nothing, if no other gives it a value. */
function emptiedByBuild({ build }: Project, name: string): string | undefined {
  const all = build.definitionsOf(name).filter(({ kind, path }) => kind !== "variable" && !isTemplatePath(path));
  return all.length > 0 && all.every(({ value }) => value === "") ? code(`${all[0]!.path}:${all[0]!.line}`) : undefined;
}

/** The tests that read the value of a macro which something defines as nothing. */
export function testsOfEmptyMacros({ project, tested }: Focus): MacroTest[] {
  const { macros } = project;
  const mayBeEmpty = (name: string): boolean =>
    macros.mayHaveDirective(name)
      ? macros.definitions(name).some(({ isEmpty }) => isEmpty)
      : bareMarkersOf(project).has(name) || emptiedByBuild(project, name) !== undefined;
  return [...macros.expanded.keys()].flatMap((name) =>
    tested.has(name) && mayBeEmpty(name) ? tested.get(name)!.filter(({ form }) => form === "value") : [],
  );
}

/** The empty definition that a test can only get, with a witness where the sources show it. */
function emptyAt(
  project: Project,
  { name, branch, file }: MacroTest,
): { where: string; witness?: Problem["witness"] } | undefined {
  const isSeen = (at: Directive): boolean =>
    !isDisabled(at) && (at.file === file ? at.row < branch.row : project.includes.reaches(file, at.file));
  const directives = project.macros.directives(name);
  if (directives.length === 0) {
    const marker = bareMarkersOf(project).get(name);
    if (!marker) return { where: `the build defines it as nothing (${emptiedByBuild(project, name)})` };
    return isSeen(marker)
      ? { where: `${placeOf(marker)} defines it as nothing wherever CMake turns it on` }
      : undefined;
  }
  const seen = directives.filter(isSeen);
  // Where several files set it, or a later line may, the formulas do not say which holds here.
  const isOnlySource =
    seen.every((each) => each.file === seen[0]!.file) && (seen[0]?.file === file || seen.length === directives.length);
  const define = seen.findLast((each) => each instanceof Define && each.isEmpty);
  if (!define || !isOnlySource || seen.some(({ kind, row }) => kind === "undef" && row > define.row)) return undefined;
  const found = findCounterexample(project, {
    at: branch,
    when: conditionsOf(project).defaults.presence(define),
    shows(scope) {
      const binding = scope.lookUp(name);
      return binding.kind === "macro" && binding.macro.body.length === 0;
    },
  });
  if (!found) return undefined;
  const where = `${placeOf(define)} defines it as nothing on ${inWords(found, file)}`;
  return { where, witness: witnessOf(project, found, "does-not-compile") };
}

/** `#if X` after `#define X`. `#if X + 0` is the way to read such a macro. */
export function faultOfEmptyMacro(project: Project, test: MacroTest): Problem | undefined {
  const { name, token, branch, parent } = test;
  const expanded = new Set(
    branch.tests.flatMap((each) => (each.name === name && each.form === "value" ? each.token : [])),
  );
  const empty = parses(branch.tokens.filter((each) => !expanded.has(each))) ? undefined : emptyAt(project, test);
  if (!empty) return undefined;
  const isFlag = parent?.kind !== "binary";
  const asked = `defined(${name})`;
  return {
    at: branch,
    span: token,
    name,
    severity: "warning",
    message: `this condition reads the value of ${code(name)} and does not compile, since ${empty.where}`,
    help: `define it as ${isFlag ? `1, or write ${code(asked)}` : "a number"}`,
    fix: isFlag
      ? { description: `write ${code(asked)}`, edits: [replace(branch, token, asked)], confident: false }
      : undefined,
    witness: empty.witness,
  };
}
