import type { Command } from "commander";
import { type ReviewFlags, withReviewFlags } from "./review-flags.ts";

export function addDiffCommand(program: Command): void {
  const command = program
    .command("diff")
    .description("report what a change introduces and fixes")
    .argument("<base>", "the branch that the change would be merged into")
    .argument("[head]", "the change (default: the work tree)");
  withReviewFlags(command).action(async (base: string, head: string | undefined) => {
    const flags = command.optsWithGlobals<ReviewFlags>();
    const [{ review }, { diffTrees }] = await Promise.all([import("./review.ts"), import("../diff/diff.ts")]);
    await review({ revision: head, analyse: (options) => diffTrees({ ...options, base, head }) }, flags);
  });
}
