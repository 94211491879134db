import { renderJson } from "../report/json.ts";
import { renderLines, renderRemarks } from "../report/lines.ts";
import { renderText } from "../report/text.ts";
import type { AnalysisOptions } from "../scan/options.ts";
import { hasFailingFindings, type ScanResult } from "../scan/result.ts";
import { EXIT } from "./exit.ts";
import { locatorFor } from "./locator.ts";
import { isTerminal, print, wantsColour } from "./output.ts";
import { ProgressLine } from "./progress.ts";
import type { ReviewFlags } from "./review-flags.ts";
import { withRevisionHint } from "./revision-hint.ts";
import type { Subject } from "./subject.ts";

interface Outcome {
  readonly output: string | Buffer;
  /** For standard error. */
  readonly remarks?: string;
  readonly fails: boolean;
}

async function render(
  result: ScanResult,
  { tree }: Subject,
  { format, notes }: ReviewFlags,
): Promise<Omit<Outcome, "fails">> {
  const options = { colour: wantsColour(), notes, locate: locatorFor(tree) };
  switch (format) {
    case "text":
      return { output: renderText(result, options) };
    case "line":
      return { output: renderLines(result, options), remarks: renderRemarks(result, options) };
    case "json":
      return { output: renderJson(result) };
    case "sarif":
      return { output: (await import("../report/sarif.ts")).renderSarif(result) };
    case "markdown":
      return { output: (await import("../report/markdown.ts")).renderMarkdown(result) };
  }
}

async function outcomeOf(subject: Subject, options: AnalysisOptions, flags: ReviewFlags): Promise<Outcome> {
  if (!flags.fix && !flags.dryRun) {
    const result = await subject.analyse(options);
    return { ...(await render(result, subject, flags)), fails: hasFailingFindings(result) };
  }
  const { fix, patchOf } = await import("./fix.ts");
  const plan = await fix(subject, options, flags.dryRun === true);
  // A dry run writes nothing, and a fix on disk leaves the index as it was.
  const fails = hasFailingFindings(flags.dryRun || subject.staged ? plan.unfixed : plan.result);
  return flags.dryRun ? { output: patchOf(plan), fails } : { ...(await render(plan.result, subject, flags)), fails };
}

/** Runs `scan` or `diff`, prints the report and sets the exit code. */
export async function review(subject: Subject, flags: ReviewFlags): Promise<void> {
  const { tree } = subject;
  const { directory, config: configFile, failOn } = flags;
  const progress = isTerminal(2) ? new ProgressLine((text) => process.stderr.write(text)) : undefined;
  const options = { directory, tree, configFile, failOn, onProgress: progress?.update.bind(progress) };
  const { output, remarks, fails } = await outcomeOf(subject, options, flags)
    .catch(async (error: unknown) => {
      throw await withRevisionHint(error, tree);
    })
    .finally(() => progress?.clear());
  await print(output);
  if (remarks) process.stderr.write(remarks);
  process.exitCode = fails ? EXIT.findings : EXIT.clean;
}
