import type { Revisions } from "../../diff/pull-request-diff.ts";
import type { Question } from "../../github/explain.ts";

export type AnalysisRequest =
  { readonly kind: "diff"; readonly revisions: Revisions } | { readonly kind: "explain"; readonly question: Question };

export interface ErrorReply {
  readonly error: { readonly name: string; readonly message: string; readonly stack?: string };
  /** The input is at fault, as with invalid settings. */
  readonly isRefusal: boolean;
}

/** A worker answers each request with one of these. */
export type Reply<Result> = { readonly result: Result } | ErrorReply;

/** A worker's exit code when it finds itself over its memory limit. */
export const OUT_OF_MEMORY_EXIT_CODE = 86;
