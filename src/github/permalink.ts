import { urlPath } from "../report/wording.ts";

/** Leads to a line of the reviewed commit, or of another. */
export type Permalink = (path: string, line: number, commit?: string) => string;

/** `webUrl` is the repository's page. */
export function permalinkIn(webUrl: string, reviewed: string): Permalink {
  return (path, line, commit = reviewed) => `${webUrl}/blob/${commit}/${urlPath(path)}#L${line}`;
}
