import { featureMacro } from "../../knowledge/feature-macros.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { code, count, placeOf } from "../../diagnostics/wording.ts";

/** What a test of an undefined name does. */
export function effectOf({ form, branch }: MacroTest): string {
  if (form === "call") return "this line does not compile where it is reached";
  if (form !== "defined") return "it counts as 0 here";
  return branch.kind.endsWith("ndef") ? "this branch is always taken" : "this test for it is always false";
}

function originOf(project: Project, name: string): string | undefined {
  if (featureMacro(name)) return "a standard feature-test macro";
  const system = systemMacro(name);
  if (system) return `from ${system.owner}`;
  const [define] = project.macros.definitions(name);
  if (define) return `defined at ${placeOf(define)}`;
  const [set] = project.build.definitionsOf(name);
  if (set) return `set at ${code(`${set.path}:${set.line}`)}`;
  const document = project.documents.mentioned().get(name);
  return document === undefined ? undefined : `documented in ${code(document)}`;
}

/** A name with what speaks for it: "`X` (defined at `a.h:3`, tested 4 times)". */
export function withStanding(project: Project, name: string): string {
  const tests = project.macros.tests(name).length;
  return `${code(name)} (${[originOf(project, name) ?? [], tests > 0 ? `tested ${count(tests, "time")}` : []].flat().join(", ")})`;
}
