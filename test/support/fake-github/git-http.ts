import { spawn } from "node:child_process";
import type { IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";
import { GIT_ENVIRONMENT } from "./git-store.ts";
import type { Reply } from "./reply.ts";

export const NOT_OUR_REF: Reply = {
  status: 200,
  headers: { "content-type": "application/x-git-upload-pack-result" },
  body: Buffer.from("0020ERR upload-pack: not our ref"),
};

/** Answers a fetch through git's own CGI program. `path` is what follows the repository's name. */
export async function serveGit(
  directory: string,
  path: string,
  request: IncomingMessage,
  body: Buffer,
): Promise<Reply> {
  const backend = spawn("git", ["http-backend"], {
    stdio: ["pipe", "pipe", "ignore"],
    env: {
      ...GIT_ENVIRONMENT,
      GIT_PROJECT_ROOT: directory,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_CONFIG_PARAMETERS: "'uploadpack.allowFilter=true'",
      GIT_PROTOCOL: request.headers["git-protocol"]?.toString(),
      PATH_INFO: path,
      QUERY_STRING: request.url?.split("?")[1] ?? "",
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers["content-type"],
      HTTP_CONTENT_ENCODING: request.headers["content-encoding"],
    },
  });
  // The program reads no input for a GET, and may be gone before the pipe closes.
  backend.stdin.on("error", () => {}).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.toString("latin1", 0, end).split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ") as [string, string]));
  return { status: parseInt(Status), headers, body: output.subarray(end + 4) };
}
