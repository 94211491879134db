import type { Project } from "../index/project.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** Whether a comment on the finding's directive, or on a line of its own just above it, names the rule. */
export function isIgnored({ path, rule, directive }: Diagnostic, project: Project): boolean {
  const file = project.source(path);
  if (!file || !directive) return false;
  return file.table.ignoreComments.some(({ line, endLine, rules, isOnDirective }) => {
    const isAbove = endLine === directive.line - 1 && !isOnDirective;
    return rules.includes(rule) && (isAbove || (endLine >= directive.line && line <= directive.endLine));
  });
}
