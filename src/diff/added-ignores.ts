import { type Ignore, ignoresIn, namesRule, reaches } from "../analysis/ignores/ignores.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { TreeFile } from "../index/tree-file.ts";
import { directiveText } from "../scan/directive-text.ts";
import type { Waiver } from "../scan/result.ts";
import { RULE_IDS } from "../settings/rule-list.ts";
import { unmatched } from "./multiset.ts";

export interface PlacedIgnore extends Ignore {
  readonly path: string;
  /** The directive that it is on or above. */
  readonly directive: string | undefined;
}

function placedIgnores({ path, source }: TreeFile): PlacedIgnore[] {
  const working = source ? ignoresIn(source, RULE_IDS).filter(({ rules }) => rules.length > 0) : [];
  if (working.length === 0) return [];
  const { directives } = source!;
  let next = 0;
  return working.map((ignore) => {
    while (next < directives.length && directives[next]!.endLine < ignore.comment.line) next++;
    const directive = ignore.isForFile
      ? undefined
      : directives.slice(next, next + 2).find((one) => reaches(ignore, one));
    return { ...ignore, path, directive: directive && directiveText(directive) };
  });
}

/** The ignore comments that a change adds, or puts on another directive. One that moves with its directive is old. */
export function addedIgnores(inBase: readonly TreeFile[], inHead: readonly TreeFile[]): PlacedIgnore[] {
  const keyOf = ({ rules, directive, isForFile, path }: PlacedIgnore): string =>
    `${rules.join()} ${isForFile} ${directive ?? path}`;
  const keyInFile = (ignore: PlacedIgnore): string => `${keyOf(ignore)} ${ignore.path}`;
  const [before, after] = [inBase.flatMap(placedIgnores), inHead.flatMap(placedIgnores)];
  // Pairing within each file comes first, so that of several alike it is the new one that is left.
  return unmatched(unmatched(after, before, keyInFile), unmatched(before, after, keyInFile), keyOf);
}

/** Whether a finding of the base is gone only because the change silences it. */
export function isSilenced(
  { rule, directive }: Diagnostic,
  headPath: string,
  ignores: readonly PlacedIgnore[],
): boolean {
  return ignores.some(
    (ignore) =>
      namesRule(ignore, rule) &&
      (ignore.isForFile || !directive ? ignore.path === headPath : ignore.directive === directive.text),
  );
}

export function waiverOf({ path, comment: { line }, rules, isForFile }: PlacedIgnore): Waiver {
  return { kind: "ignore-comment", path, line, rules, scope: isForFile ? "file" : undefined };
}
