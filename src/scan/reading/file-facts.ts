import { LimitError } from "../../syntax/limits.ts";
import { readFileFacts, type FileFacts } from "../../index/tree-file.ts";
import { toUtf8 } from "../../source/encoding.ts";
import { Unreadable } from "../../source/unreadable.ts";

export type FactsVisitor = (path: string, facts: FileFacts | Unreadable) => void;

/** A file past a limit is skipped. Any other failure is a fault of ours, and ends the run. */
export function withinLimits<T>(path: string, parse: () => T): T | Unreadable {
  try {
    return parse();
  } catch (error) {
    if (error instanceof LimitError) return new Unreadable(error.message);
    throw new Error(`failed to parse ${path}`, { cause: error });
  }
}

export function factsOf(path: string, content: Buffer | Unreadable, asSource: boolean): FileFacts | Unreadable {
  const utf8 = content instanceof Unreadable ? content : toUtf8(content);
  return utf8 instanceof Unreadable ? utf8 : withinLimits(path, () => readFileFacts(path, utf8, asSource));
}
