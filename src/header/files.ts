import { readFileSync, realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { decodeText } from "../source/encoding.ts";
import { createFile, rewriteFiles } from "../source/rewrite.ts";
import { requireText } from "../source/snapshot.ts";
import { causeOf, errorCode, UserError } from "../source/user-error.ts";
import { parseSpec } from "./parse-spec.ts";
import { BANNER, renderHeader } from "./render.ts";

export interface GeneratedHeader {
  readonly text: string;
  /** The absolute path that the spec gives it. */
  readonly output?: string;
}

export type Freshness = "current" | "stale" | "missing";

function readIfPresent(path: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw new UserError(`cannot read ${path}: ${causeOf(error)}`);
  }
  return requireText(path, decodeText(bytes));
}

/** `label` is the spec's path as the user wrote it. */
export function generateHeader(specPath: string, label: string): GeneratedHeader {
  const text = readIfPresent(specPath);
  if (text === undefined) throw new UserError(`cannot read ${specPath}: it does not exist`);
  const spec = parseSpec(text, label);
  return {
    text: renderHeader(spec, basename(specPath)),
    output: spec.output === undefined ? undefined : resolve(dirname(specPath), spec.output),
  };
}

/** Git may have checked the header out with CRLF, which does not make it stale. */
function freshnessOf(existing: string | undefined, text: string): Freshness {
  if (existing === undefined) return "missing";
  return existing.replaceAll("\r\n", "\n") === text ? "current" : "stale";
}

export function checkHeader(path: string, text: string): Freshness {
  return freshnessOf(readIfPresent(path), text);
}

/** Says what the file was before. A current one is not touched, so nothing that includes it is rebuilt. */
export function writeHeader(path: string, text: string): Freshness {
  const existing = readIfPresent(path);
  const freshness = freshnessOf(existing, text);
  if (existing === undefined) createFile(path, text);
  else if (freshness === "stale") {
    if (existing.trim() !== "" && !existing.trimStart().startsWith(`/* ${BANNER}`)) {
      throw new UserError(`${path} does not start as a generated header does: delete it, or choose another output`);
    }
    const target = realpathSync(path);
    const content = existing.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text;
    rewriteFiles(dirname(target), [{ path: basename(target), after: Buffer.from(content) }]);
  }
  return freshness;
}
