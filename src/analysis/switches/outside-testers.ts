import { Define } from "../../syntax/directive.ts";
import { groupBy } from "../../index/memo.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isSlipOf } from "./slips.ts";
import type { Tester } from "./testers.ts";
import { aliasOf } from "./values.ts";

/** Whether neither the tree nor a toolchain defines the name. */
function isSourceless(project: Project, name: string): boolean {
  return !project.macros.isDefined(name) && originOutsideSources(project, name) !== "toolchain";
}

/** The names from outside the tree that a macro is defined as. */
export function outsideValuesOf(project: Project, name: string): string[] {
  const values = project.macros.definitions(name).flatMap((define) => aliasOf(define) ?? []);
  return [...new Set(values)].filter((value) => isSourceless(project, value));
}

/** The macros that a tester may make of this argument: itself, or a longer name that is defined where it is tested. */
function switchesNamedAfter(project: Project, argument: string): string[] {
  const nearby = project.macros
    .tests(argument)
    .filter(({ form, branch }) => form === "defined" && !branch.isGuard)
    .flatMap(({ branch }) => branch.contents)
    .flatMap((directive) => (directive instanceof Define && directive.name.startsWith(argument) ? directive.name : []));
  return [...new Set([argument, ...nearby])].filter((name) => outsideValuesOf(project, name).length > 1);
}

function infer(project: Project, name: string): Tester | undefined {
  const given = project.macros
    .tests(name)
    .flatMap(({ leaf }) => (leaf.kind === "call" && leaf.arguments.flat().length === 1 ? leaf.arguments[0]! : []));
  const matches = [...new Set(given.map(({ text }) => text))].flatMap((argument) =>
    switchesNamedAfter(project, argument).map((found) => ({ found, suffix: found.slice(argument.length) })),
  );
  const [best] = [...groupBy(matches, ({ suffix }) => suffix)].sort((a, b) => b[1].length - a[1].length);
  if (!best) return undefined;
  const [suffix, group] = best;
  // One macro with two outside values may be anything. A pasted suffix, or a second with the same values, is the idiom.
  const values = group.flatMap(({ found }) => outsideValuesOf(project, found));
  if (suffix === "" && values.length - new Set(values).size < 2) return undefined;
  return { name, slots: [{ position: 0, prefix: "", suffix }], definition: undefined, expansion: [] };
}

/** Testers that a dependency defines. They show in the tree's own switches, which are set to that dependency's tokens. */
export function inferOutsideTesters(project: Project, called: readonly string[]): Tester[] {
  const inferred = called.filter((name) => isSourceless(project, name)).flatMap((name) => infer(project, name) ?? []);
  const calls = ({ name }: Tester): number => project.macros.tests(name).length;
  return inferred.filter(
    (tester) => !inferred.some((other) => calls(other) > calls(tester) && isSlipOf(tester.name, other.name)),
  );
}
