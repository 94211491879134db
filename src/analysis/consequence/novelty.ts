import type { DirectiveKind } from "../../syntax/directive-table.ts";
import type { Directive, SourceFile } from "../../syntax/directive.ts";
import { groupBy, memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

const byText = memoize((file: SourceFile) =>
  memoizeByKey((kind: DirectiveKind) => groupBy(file.directivesOfKind(kind), ({ text }) => text.trim())),
);

/** Whether the change under review writes the directive. False in a scan, which has no base. */
export function isNew({ file, kind, text }: Directive, base: Project | undefined): boolean {
  const before = base?.source(file.path);
  if (!base || before === file) return false;
  const copiesIn = (source: SourceFile): number => byText(source)(kind).get(text.trim())?.length ?? 0;
  return !before || copiesIn(file) > copiesIn(before);
}
