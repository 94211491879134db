import { setOutput, summary } from "@actions/core";
import { context } from "@actions/github";
import { failureReport } from "../github/check-report.ts";
import { type CheckOptions, type CheckReport, CheckRun, findCheckRun, hasVerdict } from "../github/check-run.ts";
import { isForbidden, statusOf } from "../github/retry.ts";
import type { Review } from "../github/review.ts";
import { renderMarkdown } from "../report/markdown.ts";
import { renderText } from "../report/text.ts";
import { withSeverity } from "../report/wording.ts";
import { causeOf, UserError } from "../source/user-error.ts";
import type { JobLog } from "./job-log.ts";
import type { Job } from "./job.ts";
import { writeSarifFile } from "./sarif-file.ts";

// Not "ifdefender": that is the job, which is the check to require, because a fork's token cannot publish this one.
const CHECK_NAME = "ifdefender summary";
// GitHub drops the whole of a step's summary that is any larger.
const MAX_JOB_SUMMARY_BYTES = 1024 * 1024;

function checkOptions({ webUrl }: Job, headSha: string): CheckOptions {
  const detailsUrl = context.runId ? `${webUrl}/actions/runs/${context.runId}` : undefined;
  const externalId = `v1:action:${context.payload.pull_request?.number ?? context.eventName}`;
  return { name: CHECK_NAME, headSha, externalId, detailsUrl };
}

/** Resolves to whether GitHub took the check. The job is the gate, so it goes on either way. */
export async function publishCheck(job: Job, headSha: string, report: CheckReport): Promise<boolean> {
  try {
    const check = await CheckRun.open(job.api, checkOptions(job, headSha));
    await check.conclude(report);
    return true;
  } catch (error) {
    reportUnwritten(job.log, "the summary check", "checks", error);
    return false;
  }
}

/** Gives the job the verdict of the last summary check, and resolves to that. Undefined where there is none to read. */
export async function repeatVerdict(job: Job, headSha: string): Promise<boolean | undefined> {
  const check = await findCheckRun(job.api, checkOptions(job, headSha)).catch(() => undefined);
  if (!hasVerdict(check)) return undefined;
  const preface = "The pull request is closed, so this repeats its last review.";
  job.log.print(preface);
  await writeSummary(job.log, `${preface}\n\n${check.summary}`);
  if (check.conclusion === "failure") job.log.fail(`${check.title}. The job's summary has the details.`);
  return check.conclusion === "success";
}

/** The commit that the findings are placed in, and the ref under which code scanning should file it. */
export interface Scanned {
  readonly ref: string;
  readonly sha: string;
}

/** Writes the log, the job's summary and the outputs, and resolves to whether the job passes. */
export async function reportOnJob({ log, scratch }: Job, review: Review, { ref, sha }: Scanned): Promise<boolean> {
  const { result, permalink, report, preface = "" } = review;
  log.print(renderText(result));
  const maxBytes = MAX_JOB_SUMMARY_BYTES - Buffer.byteLength(preface);
  await writeSummary(log, preface + renderMarkdown(result, { permalink, maxBytes }));
  setOutput("ref", ref);
  setOutput("sha", sha);
  setOutput("sarif-file", await writeSarifFile(scratch, result));
  for (const severity of ["error", "warning", "note"] as const) {
    setOutput(`${severity}s`, withSeverity(result.findings, severity).length);
  }
  if (report.conclusion !== "success") log.fail(`${report.title}. The job's summary has the details.`);
  return report.conclusion === "success";
}

export function jobFailureReport(error: unknown): CheckReport {
  return failureReport(error, "To try again, rerun the job or push a commit.");
}

export async function reportFailure(log: JobLog, error: unknown): Promise<void> {
  const isExpected = error instanceof UserError || statusOf(error) !== undefined;
  if (!isExpected && error instanceof Error && error.stack) log.print(error.stack);
  const hint = isForbidden(error) ? "\nCheck the workflow's `permissions`." : "";
  log.fail(`ifdefender could not finish: ${causeOf(error)}${hint}`);
  await writeSummary(log, jobFailureReport(error).summary);
}

/** A missing permission is no fault: a fork's token has none, and a workflow may withhold one on purpose. */
export function reportUnwritten(log: JobLog, what: string, permission: string, error: unknown): void {
  if (!isForbidden(error)) log.warn(`Could not write ${what}: ${causeOf(error)}`);
  else log.print(`Left out ${what}: the token lacks "${permission}: write", as it does for any fork.`);
}

async function writeSummary(log: JobLog, markdown: string): Promise<void> {
  try {
    await summary.addRaw(markdown).write();
  } catch (error) {
    log.warn(`Could not write the job's summary: ${causeOf(error)}`);
  }
}
