import type { AnalysisOptions } from "../scan/options.ts";
import { hasFailingFindings, type ScanResult } from "../scan/result.ts";
import { EXIT } from "./exit.ts";
import { isTerminal, print, wantsColour } from "./output.ts";
import { ProgressLine } from "./progress.ts";
import type { ReviewFlags } from "./review-flags.ts";
import type { Subject } from "./subject.ts";

interface Outcome {
  readonly output: string | Buffer;
  readonly fails: boolean;
}

async function render(result: ScanResult, { format, notes }: ReviewFlags): Promise<string> {
  switch (format) {
    case "text":
      return (await import("../report/text.ts")).renderText(result, { colour: wantsColour(), notes });
    case "json":
      return (await import("../report/json.ts")).renderJson(result);
    case "sarif":
      return (await import("../report/sarif.ts")).renderSarif(result);
    case "markdown":
      return (await import("../report/markdown.ts")).renderMarkdown(result);
  }
}

async function outcomeOf(subject: Subject, options: AnalysisOptions, flags: ReviewFlags): Promise<Outcome> {
  const reportOn = async (result: ScanResult): Promise<Outcome> => {
    return { output: await render(result, flags), fails: hasFailingFindings(result) };
  };
  if (!flags.fix && !flags.dryRun) return reportOn(await subject.analyse(options));
  const { fix, patchOf } = await import("./fix.ts");
  const plan = await fix(subject, options, flags.dryRun === true);
  // Nothing was written, so the findings are those from before the fixes.
  return flags.dryRun ? { output: patchOf(plan), fails: hasFailingFindings(plan.unfixed) } : reportOn(plan.result);
}

/** Runs `scan` or `diff`, prints the report and sets the exit code. */
export async function review(subject: Subject, flags: ReviewFlags): Promise<void> {
  const { directory, config: configFile, failOn } = flags;
  const progress = isTerminal(2) ? new ProgressLine((text) => process.stderr.write(text)) : undefined;
  const options = { directory, configFile, failOn, onProgress: progress?.update.bind(progress) };
  const { output, fails } = await outcomeOf(subject, options, flags).finally(() => progress?.clear());
  await print(output);
  process.exitCode = fails ? EXIT.findings : EXIT.clean;
}
