import { diffPullRequest } from "../diff/pull-request-diff.ts";
import { tuneEngine } from "../scan/engine-tuning.ts";
import { explainName } from "../scan/explain.ts";
import { FileCache } from "../scan/file-cache.ts";
import { asMirror } from "../source/git.ts";
import { answerRequests } from "./analysis/answer-requests.ts";
import type { AnalysisRequest } from "./analysis/protocol.ts";

/** The rest of the memory limit is for the analysis in hand. */
const CACHE_SHARE = 1 / 3;

tuneEngine();
answerRequests((memoryBytes) => {
  const cache = new FileCache(memoryBytes * CACHE_SHARE);
  return async (request: AnalysisRequest): Promise<unknown> =>
    request.kind === "diff"
      ? diffPullRequest({ ...request.revisions, directory: asMirror(request.revisions.directory), cache })
      : explainName({ ...request.question, directory: asMirror(request.question.directory), cache });
});
