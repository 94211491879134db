import { groupBy } from "../index/memo.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { decodeText, spliceBytes } from "../source/encoding.ts";
import type { Rewrite } from "../source/rewrite.ts";
import { requireText } from "../source/snapshot.ts";
import { TextLines } from "../source/text-lines.ts";
import { splicesOf } from "./edits.ts";
import type { AppliedFix, Finding, ScanResult } from "./result.ts";

/** One fix can uncover another finding, as a corrected `__cpp_lib_` name uncovers a missing `<version>`. */
const MAX_ROUNDS = 20;

export interface FixPlan {
  readonly files: readonly Rewrite[];
  readonly unfixed: ScanResult;
  /** What is left once the files are written. */
  readonly result: ScanResult;
}

export interface FixTarget {
  /** Reviews the tree as it would be with these contents. */
  analyse(edited: ReadonlyMap<string, Buffer>): Promise<ScanResult>;
  /** The unedited contents of some files. */
  read(paths: readonly string[]): Promise<ReadonlyMap<string, Buffer>>;
}

type Fixable = Finding & { readonly fix: Fix };

interface Draft extends Rewrite {
  readonly applied: readonly AppliedFix[];
}

/** What two fixes of one round must not share: a line or, since one `#include` may serve both, the text that they add. */
function claimsOf({ edits }: Fix): (number | string)[] {
  const lines = edits.flatMap(({ line, endLine }) => Array.from({ length: endLine - line + 1 }, (_, at) => line + at));
  const onlyAddsLines = edits.every(
    ({ line, column, endLine, endColumn, text }) => line === endLine && column === endColumn && text.includes("\n"),
  );
  return onlyAddsLines ? [...lines, edits.map(({ text }) => text.replace(/\s/g, "")).join()] : lines;
}

function withoutConflicts(findings: readonly Fixable[]): Fixable[] {
  const claimed = new Set<number | string>();
  return findings.filter(({ fix }) => {
    const claims = claimsOf(fix);
    if (claims.some((claim) => claimed.has(claim))) return false;
    for (const claim of claims) claimed.add(claim);
    return true;
  });
}

function withFixes(draft: Draft, findings: readonly Fixable[]): Draft {
  const chosen = withoutConflicts(findings);
  const lines = new TextLines(requireText(draft.path, decodeText(draft.after)));
  const splices = chosen.flatMap(({ fix }) => splicesOf(fix, lines)).sort((a, b) => a.start - b.start);
  const applied = chosen.map(({ rule, path, line, column, fix }) => {
    return { rule, path, line, column, description: fix.description };
  });
  return { ...draft, after: spliceBytes(draft.after, splices), applied: [...draft.applied, ...applied] };
}

/** Applies the confident fixes in memory, and reviews again, until none is left. It writes nothing. */
export async function planFixes(target: FixTarget): Promise<FixPlan> {
  const drafts = new Map<string, Draft>();
  const unsettled = new Set<string>();
  const isFixable = (finding: Finding): finding is Fixable => !!finding.fix?.confident && !unsettled.has(finding.path);

  const analyse = (): Promise<ScanResult> =>
    target.analyse(new Map([...drafts].map(([path, { after }]) => [path, after])));

  const unfixed = await analyse();
  for (let round = 1, result = unfixed; ; round++, result = await analyse()) {
    const fixable = groupBy(result.findings.filter(isFixable), ({ path }) => path);
    if (fixable.size === 0) {
      const files = [...drafts.values()];
      const gaveUp = [...unsettled].map((path) => `\`${path}\` was left as it is: its fixes kept calling for more.`);
      const applied = files.flatMap((file) => file.applied);
      return { files, unfixed, result: { ...result, applied, notices: [...result.notices, ...gaveUp] } };
    }
    for (const [path, before] of await target.read([...fixable.keys()].filter((path) => !drafts.has(path)))) {
      drafts.set(path, { path, before, after: before, applied: [] });
    }
    for (const [path, findings] of fixable) {
      if (round <= MAX_ROUNDS) drafts.set(path, withFixes(drafts.get(path)!, findings));
      else if (drafts.delete(path)) unsettled.add(path);
    }
  }
}
