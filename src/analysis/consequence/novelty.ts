import type { Directive } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";

/** Whether the change under review writes the directive. False in a scan, which has no base. */
export function isNew({ file, kind, text }: Directive, base: Project | undefined): boolean {
  const copiesIn = (source: Directive["file"] | undefined): number =>
    source?.directivesOfKind(kind).filter((other) => other.text.trim() === text.trim()).length ?? 0;
  return base !== undefined && copiesIn(file) > copiesIn(base.source(file.path));
}
