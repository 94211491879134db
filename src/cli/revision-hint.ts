import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { nearestName } from "../analysis/spelling/nearest-name.ts";
import { refsOf, UnknownRevision } from "../source/revisions.ts";
import type { Tree } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";

/** Adds to an unknown revision what was probably meant. */
export async function withRevisionHint(error: unknown, tree: Tree): Promise<unknown> {
  if (!(error instanceof UnknownRevision) || error.revision === "") return error;
  const { revision } = error;
  const names = ["HEAD", ...(await refsOf(tree)).flatMap(({ name, target }) => (target === "" ? name : []))];
  const swapped = revision.replace(/\bma(?:in|ster)$/, (word) => (word === "main" ? "master" : "main"));
  const near =
    [`origin/${revision}`, swapped, `origin/${swapped}`].find((name) => names.includes(name)) ??
    (/[~^]|^HEAD$/.test(revision) ? undefined : nearestName(revision, names));
  if (existsSync(resolve(tree.start, revision)))
    return new UserError(`'${revision}' is a path, not a revision: to report on it, run \`ifdefender scan\` with it`);
  return near === undefined ? error : new UserError(`unknown revision '${revision}' (did you mean '${near}'?)`);
}
