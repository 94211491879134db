import type { Branch, SourceFile } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import type { TreeFile } from "../index/tree-file.ts";
import { directiveText } from "../scan/directive-text.ts";
import type { MacroChange } from "../scan/result.ts";
import { difference } from "./multiset.ts";

/** One side of a change: its whole tree, and its version of the changed files. */
interface ChangedSide {
  readonly project: Project;
  readonly files: readonly TreeFile[];
}

interface Definition {
  readonly name: string;
  /** Equal where two definitions have the same body under the same conditions. */
  readonly signature: string;
}

/** Gives equal numbers to equal chains of conditions, so that a signature stays short however long the chain is. */
type ConditionNumbers = Map<string, number>;

function numberBranches({ branches }: SourceFile, numbers: ConditionNumbers): Map<Branch | undefined, number> {
  const numbered = new Map<Branch | undefined, number>([[undefined, -1]]);
  for (const branch of branches) {
    const previous = branch.conditional.branches[branch.position - 1];
    const outer = numbered.get(previous ?? branch.parent)!;
    const key = `${outer} ${directiveText(branch)}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    numbered.set(branch, branch.isGuard ? outer : numbers.get(key)!);
  }
  return numbered;
}

function definitionsIn({ source, build }: TreeFile, numbers: ConditionNumbers): Definition[] {
  const inBuild = (build?.definitions ?? [])
    .filter(({ kind }) => kind !== "variable")
    .map(({ name, kind, alwaysValued }) => ({ name, signature: `${name} ${kind} ${alwaysValued}` }));
  if (!source) return inBuild;
  const conditions = numberBranches(source, numbers);
  const inSource = source.defines.flatMap((define) => {
    const text = directiveText(define);
    if (text === undefined || define === source.guard?.define || define.name === "") return [];
    return { name: define.name, signature: `${conditions.get(define.parent)} ${define.parameters?.length} ${text}` };
  });
  return [...inBuild, ...inSource];
}

function isDefined({ macros, build }: Project, name: string): boolean {
  return macros.isDefined(name) || build.definitionsOf(name).some(({ kind }) => kind !== "variable");
}

/** The macros whose definitions, or the conditions around them, differ. Include guards and mere moves do not count. */
export function macroChanges(base: ChangedSide, head: ChangedSide): MacroChange[] {
  const numbers: ConditionNumbers = new Map();
  const definitionsOf = ({ files }: ChangedSide): Definition[] => files.flatMap((file) => definitionsIn(file, numbers));
  const differing = difference(definitionsOf(base), definitionsOf(head), ({ signature }) => signature);
  return [...new Set(differing.map(({ name }) => name))].sort().map((name) => {
    if (!isDefined(base.project, name)) return { name, change: "added" };
    return { name, change: isDefined(head.project, name) ? "changed" : "removed" };
  });
}
