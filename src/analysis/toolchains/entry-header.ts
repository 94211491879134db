import type { Include, SourceFile } from "../../syntax/directive.ts";
import { originOutsideSources } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { isTranslationUnit } from "../../index/source-paths.ts";

/** A header that more headers include than this is taken to stand on its own. */
const MOST_INCLUDERS = 8;
const MOST_LEVELS = 4;

const isConditional = ({ ancestors, header }: Include): boolean => !header || ancestors.some(({ isGuard }) => !isGuard);

/** The files that define each macro that a file tests and does not get from its own includes. */
function unmetNeeds(project: Project, file: SourceFile): Set<SourceFile>[] {
  const names = [...new Set(file.tests.map(({ name }) => name))].filter(
    (name) => originOutsideSources(project, name) !== "toolchain",
  );
  const needs = names
    .map((name) => new Set(project.macros.definitions(name).map((define) => define.file)))
    .filter((definers) => definers.size > 0 && !definers.has(file));
  const reached = needs.length > 0 ? project.includes.reachedFrom([file]) : undefined;
  return needs.filter((definers) => ![...definers].some((definer) => reached!.has(definer)));
}

function meetsANeed(project: Project, include: Include, needs: readonly Set<SourceFile>[]): boolean {
  const earlier = include.file.includes.filter(({ row }) => row < include.row);
  const reached = project.includes.reachedFrom(earlier.flatMap((one) => project.includes.targets(one)));
  reached.add(include.file);
  return needs.some((definers) => [...definers].some((definer) => reached.has(definer)));
}

/** The header that a file is a part of: one that selects it by a condition, or defines macros for it first. */
function wholeOf(project: Project, file: SourceFile): SourceFile | undefined {
  const all = project.includes.includers(file);
  const includes = all.filter((include) => !isTranslationUnit(include.file.path));
  if (includes.length === 0 || includes.length > MOST_INCLUDERS) return undefined;
  const nearestFirst = includes.toSorted((a, b) => a.file.path.length - b.file.path.length);
  if (all.every(isConditional)) return nearestFirst[0]!.file;
  const needs = unmetNeeds(project, file);
  return needs.length > 0 ? nearestFirst.find((include) => meetsANeed(project, include, needs))?.file : undefined;
}

/** The file to preprocess to see a file's macros as its users do: `config.hpp` for `config/compiler/gcc.hpp`. */
export function entryHeaderFor(project: Project, file: SourceFile): SourceFile {
  const chain = [file];
  while (chain.length <= MOST_LEVELS) {
    const whole = wholeOf(project, chain.at(-1)!);
    if (!whole || chain.includes(whole)) break;
    chain.push(whole);
  }
  return chain.at(-1)!;
}
