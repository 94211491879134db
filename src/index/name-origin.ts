import { featureMacro } from "../knowledge/feature-macros.ts";
import { probeOperator } from "../knowledge/probe-operators.ts";
import { systemMacro } from "../knowledge/system-macros.ts";
import type { CommentOffer } from "../syntax/directive-table.ts";
import type { SourceFile } from "../syntax/directive.ts";
import { append, memoize } from "./memo.ts";
import type { Project } from "./project.ts";

/** What may define a name other than a `#define` in the tree. */
export function originOutsideSources(project: Project, name: string): "toolchain" | "build" | "settings" | undefined {
  if (probeOperator(name) || featureMacro(name) || systemMacro(name)) return "toolchain";
  if (project.build.definitionsOf(name).length > 0) return "build";
  return project.isKnownMacro(name) ? "settings" : undefined;
}

/** Whether a `#define`, the build, a toolchain or the settings supply the name. */
export function hasSource(project: Project, name: string): boolean {
  return project.macros.isDefined(name) || originOutsideSources(project, name) !== undefined;
}

export interface PlacedOffer extends CommentOffer {
  readonly file: SourceFile;
}

/** What the sources' comments show as something to set, by name. */
export const commentOffersOf = memoize(({ sources }: Project): ReadonlyMap<string, readonly PlacedOffer[]> => {
  const offers = new Map<string, PlacedOffer[]>();
  for (const file of sources) for (const offer of file.table.offers) append(offers, offer.name, { ...offer, file });
  return offers;
});

/** Whether a document or a comment offers the name to users. Text that only repeats a name does not. */
export function isOffered(project: Project, name: string): boolean {
  return project.documents.offered().has(name) || commentOffersOf(project).has(name);
}
