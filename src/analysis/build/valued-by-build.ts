import type { BuildDefinition, BuildVariable } from "../../build-files/facts.ts";
import { isTruthValue, meansOff } from "../../build-files/values.ts";
import { code } from "../../diagnostics/wording.ts";
import type { InFile } from "../../index/build-index.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath } from "../../index/source-paths.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import { speaksFor } from "./build-scope.ts";

/** The line of a build file that leaves a macro defined when it is turned off. */
export interface ValuedByBuild {
  readonly path: string;
  readonly line: number;
  /** What the macro then is. Unless that is `0`, as with CMake's `OFF`, `#if` may not be able to read it either. */
  readonly off: string;
  /** A clause for a message: "the build defines it as `0` when `OAK_TRACE` is off". */
  readonly how: string;
}

type Definition = InFile<BuildDefinition>;

/** The assignments that may reach a definition: those of its own file or, failing that, of its build system. */
function assignmentsFor({ build }: Project, { variable, path, system }: Definition): InFile<BuildVariable>[] {
  const all = variable === undefined ? [] : (build.variables.get(variable) ?? []);
  const own = all.filter((assignment) => assignment.path === path);
  return own.length > 0 ? own : all.filter((assignment) => system === undefined || assignment.system === system);
}

function valuesOf(project: Project, definition: Definition): string[] {
  if (definition.alwaysValued) return ["0", "1"];
  if (definition.value !== undefined) return [definition.value];
  return assignmentsFor(project, definition).flatMap(({ value, isOption }) => {
    // `make NAME=0` overrides any assignment.
    const mayBeOverridden = definition.system === "make" && value === "1";
    return isOption ? [value, "1"] : mayBeOverridden ? ["0", "1"] : [value];
  });
}

/** `#if X > 1` takes the macro for a quantity, of which 0 is one like any other. */
function isCompared({ macros }: Project, name: string): boolean {
  return macros
    .tests(name)
    .some(({ parent }) => parent?.kind === "binary" && !(/^[=!]=$/.test(parent.operator) && evaluate(parent.right)));
}

/** Whether the build itself says that it is on or off. In Make, `?= 1` may as well start a count. */
function isSwitch(project: Project, definition: Definition): boolean {
  const isChosen = ({ isOption, system }: InFile<BuildVariable>): boolean => isOption === true && system !== "make";
  return definition.alwaysValued === true || assignmentsFor(project, definition).some(isChosen);
}

/**
 * Where the build turns a flag off by giving it a value, as against leaving it out. `sourcePath` is the file that
 * reads the flag: without it, the builds of tests, examples and copies do not count.
 */
export function valuedByBuild(project: Project, name: string, sourcePath = ""): ValuedByBuild | undefined {
  const definitions = project.build
    .definitionsOf(name)
    .filter(({ kind, path }) => (kind === "flag" || kind === "generated") && speaksFor(path, sourcePath));
  const values = definitions.map((definition) => valuesOf(project, definition));
  const at = values.findIndex((each) => each.some(meansOff));
  if (at < 0 || !values.flat().every(isTruthValue)) return undefined;
  const mayBeNumber = isCompared(project, name) || project.macros.isUsed(name);
  if (mayBeNumber && !definitions.some((definition) => isSwitch(project, definition))) return undefined;
  // A header that undefines it when it is 0 makes `#ifdef` the right test.
  if (project.macros.directives(name).some(({ kind, file }) => kind === "undef" && !isTemplatePath(file.path))) {
    return undefined;
  }
  const { path, line, variable, value } = definitions[at]!;
  const off = values[at]!.find(meansOff)!;
  const when = value === undefined ? ` when ${variable === undefined ? "it" : code(variable)} is off` : "";
  return { path, line, off, how: `the build defines it as ${code(off)}${when}` };
}
