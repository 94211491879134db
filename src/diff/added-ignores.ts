import type { TreeFile } from "../index/tree-file.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { directiveText } from "../scan/directive-text.ts";
import { surplus } from "./multiset.ts";

export interface PlacedIgnore {
  readonly path: string;
  readonly line: number;
  readonly rules: readonly string[];
  /** The directive that it is on or above. */
  readonly directive: string | undefined;
}

function ignoresIn({ path, source }: TreeFile): PlacedIgnore[] {
  if (!source?.table.ignoreComments.length) return [];
  const { directives } = source;
  let next = 0;
  return source.table.ignoreComments.map(({ line, rules }) => {
    while (next < directives.length && directives[next]!.endLine < line) next++;
    const directive = directives[next];
    return { path, line, rules, directive: directive && directiveText(directive) };
  });
}

/** The ignore comments that a change adds, or puts on another directive. One that moves with its directive is old. */
export function addedIgnores(inBase: readonly TreeFile[], inHead: readonly TreeFile[]): PlacedIgnore[] {
  const keyOf = ({ rules, directive }: PlacedIgnore): string => `${rules.join()} ${directive}`;
  const keyInFile = (ignore: PlacedIgnore): string => `${keyOf(ignore)} ${ignore.path}`;
  const [before, after] = [inBase.flatMap(ignoresIn), inHead.flatMap(ignoresIn)];
  // Pairing within each file comes first, so that of several alike it is the new one that is left.
  return surplus(surplus(after, before, keyInFile), surplus(before, after, keyInFile), keyOf);
}

/** Whether a finding of the base is gone only because the change silences it. */
export function isSilenced({ rule, directive }: Diagnostic, ignores: readonly PlacedIgnore[]): boolean {
  return ignores.some((ignore) => ignore.rules.includes(rule) && ignore.directive === directive?.text);
}
