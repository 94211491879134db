import { featureMacro } from "../knowledge/feature-macros.ts";
import { probeOperator } from "../knowledge/probe-operators.ts";
import { systemMacro } from "../knowledge/system-macros.ts";
import type { Project } from "./project.ts";

/** What may define a name other than a `#define` in the tree. */
export function originOutsideSources(project: Project, name: string): "toolchain" | "build" | "settings" | undefined {
  if (probeOperator(name) || featureMacro(name) || systemMacro(name)) return "toolchain";
  if (project.build.definitionsOf(name).length > 0) return "build";
  return project.isKnownMacro(name) ? "settings" : undefined;
}
