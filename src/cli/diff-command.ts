import { type Command, Option } from "commander";
import { diffTrees } from "../diff/diff.ts";
import { code } from "../diagnostics/wording.ts";
import { defaultBranch } from "../source/revisions.ts";
import { openTree } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";
import { type ReviewFlags, withReviewFlags } from "./review-flags.ts";
import { review } from "./review.ts";
import type { Subject } from "./subject.ts";

interface DiffFlags extends ReviewFlags {
  readonly staged?: boolean;
}

/** A branch's name has no `..`, but a search such as `:/a..b` or `HEAD^{/a..b}` may. */
const RANGE = /^([^:]*?)\.\.\.?(?![^{]*\})(.*)$/s;

/** Both kinds of range mean what a pull request does: the head's changes since the merge base. */
function endsOf(first: string | undefined, second: string | undefined): (string | undefined)[] {
  const range = second === undefined && !/^\.+(?:\/|$)/.test(first ?? "") ? RANGE.exec(first ?? "") : null;
  return range ? [range[1] || "HEAD", range[2] || "HEAD"] : [first, second];
}

async function diff(first: string | undefined, second: string | undefined, flags: DiffFlags): Promise<void> {
  const { staged } = flags;
  const [named, head] = endsOf(first, second);
  if (staged && head !== undefined) throw new UserError("--staged compares the index with one revision, not with two");
  const tree = await openTree(flags.directory);
  const base = named ?? (staged ? "HEAD" : await defaultBranch(tree));
  const chosen = named === undefined && !staged ? [`Compared with ${code(base)}.`] : [];
  const analyse: Subject["analyse"] = async (options) => {
    const result = await diffTrees({ ...options, base, head, staged });
    return { ...result, notices: [...chosen, ...result.notices] };
  };
  await review({ tree, revision: head, staged, analyse }, flags);
}

export function addDiffCommand(program: Command): void {
  const command = program
    .command("diff")
    .description("report what a change introduces and fixes")
    .argument("[base]", "the branch that it would be merged into, or BASE...HEAD (default: the default branch)")
    .argument("[head]", "the change (default: the work tree)")
    .option("--staged", "judge the index, not the disk, and against HEAD by default")
    .addOption(new Option("--cached").hideHelp().implies({ staged: true }));
  withReviewFlags(command).action((base?: string, head?: string) => diff(base, head, command.optsWithGlobals()));
}
