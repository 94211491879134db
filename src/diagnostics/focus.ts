import type { MacroTest, SourceFile } from "../syntax/directive.ts";
import { append, lazy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";

/** The part of a project that is reported on. Rules look for their subjects here, so that a small part costs little. */
export class Focus {
  /** In order of path. */
  readonly files: readonly SourceFile[];
  private readonly members = lazy(() => new Set(this.files));
  private readonly tests = lazy(() => this.findTests());

  constructor(
    readonly project: Project,
    reportsOn: (path: string) => boolean,
  ) {
    this.files = project.sources.filter(({ path }) => reportsOn(path));
  }

  /** The tests in these files, by name. It may have others too, and may lack those of include guards. */
  get tested(): ReadonlyMap<string, readonly MacroTest[]> {
    return this.tests();
  }

  has(file: SourceFile): boolean {
    return this.members().has(file);
  }

  private findTests(): ReadonlyMap<string, readonly MacroTest[]> {
    const { sources, macros } = this.project;
    if (2 * this.files.length > sources.length) return macros.testedBeyondGuards;
    const byName = new Map<string, MacroTest[]>();
    for (const { tests } of this.files) for (const test of tests) append(byName, test.name, test);
    return byName;
  }
}
