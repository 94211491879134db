import { Include, type Define, type Branch, type Directive, type SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { Availability } from "../availability/availability.ts";
import { switchesOf } from "./switches.ts";
import { aliasOf } from "./values.ts";

const definitionsOf = memoize((project: Project): Define[] =>
  [...switchesOf(project).names].flatMap((name) => project.macros.definitions(name)),
);
const aliasesByTarget = memoize((project: Project) => groupBy(definitionsOf(project), aliasOf));
const decidingConditionals = memoize(
  (project: Project) =>
    new Set(definitionsOf(project).flatMap(({ ancestors }) => ancestors.map(({ conditional }) => conditional))),
);

const complainingConditionals = memoize((file: SourceFile) => {
  const messages = file.directivesOfKind("pragma").filter(({ tokens }) => tokens[0]?.text === "message");
  const complaints = [...file.directivesOfKind("error"), ...file.directivesOfKind("warning"), ...messages];
  return new Set(complaints.map(({ parent }) => parent?.conditional));
});

/** Whether a branch's conditional answers with a diagnostic, so that its test is a sanity check. */
export function complains({ file, conditional }: Branch): boolean {
  return complainingConditionals(file).has(conditional);
}

/** Whether a `#define` or an `#undef` of the name stands in any branch of a conditional. */
export function changes(project: Project, name: string, { conditional }: Branch): boolean {
  return project.macros
    .directives(name)
    .some(({ ancestors }) => ancestors.some((branch) => branch.conditional === conditional));
}

/** Whether a branch's conditional decides some switch. */
export function decidesSwitch(project: Project, { conditional }: Branch): boolean {
  return decidingConditionals(project).has(conditional);
}

/** The definitions of a switch that a tester can read. */
export function validDefinitions(project: Project, name: string): Define[] {
  return project.macros.definitions(name).filter((define) => switchesOf(project).values.isValid(define));
}

/** The definitions of other switches as this one. */
export function aliasesOf(project: Project, name: string): Define[] {
  return aliasesByTarget(project).get(name) ?? [];
}

export function includesDefinition(project: Project, directive: Directive, name: string): boolean {
  const reachesOne = (from: SourceFile): boolean =>
    project.macros.definitions(name).some(({ file }) => project.includes.reaches(from, file));
  return directive instanceof Include && project.includes.targets(directive).some(reachesOne);
}

/** Whether one of these definitions may come before a directive: in its file, through an includer, or forced in. */
export function mayFollow(project: Project, directive: Directive, definitions: readonly Define[]): boolean {
  return new Availability(project, { providers: definitions.map((one) => ({ directive: one })) }).mayReach(directive);
}
