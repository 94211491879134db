import type { Project } from "../../index/project.ts";

/** Whether some build of the project passes the name on the compiler's command line, told to or not. */
export function isPassedByBuild({ build }: Project, name: string): boolean {
  return (
    build.implicitFlags.has(name) || build.definitionsOf(name).some(({ kind }) => kind === "flag" || kind === "ci")
  );
}
