import { isUtf8 } from "node:buffer";
import { visibleText } from "../report/terminal-text.ts";
import { wellFormed } from "../report/wording.ts";
import type { Finding, LineReplacement } from "../scan/result.ts";
import { changedFiles, type Comparison, type Hunk, hunksOf } from "../source/changes.ts";
import { runGit } from "../source/git.ts";

/** Lines of the diff that take a comment: numbered in the head on the right, and in the merge base on the left. */
export interface Anchor {
  readonly path: string;
  readonly side: "LEFT" | "RIGHT";
  readonly startLine: number;
  readonly line: number;
}

export interface Placement extends Anchor {
  /** What a one-click suggestion puts in place of exactly these lines. */
  readonly suggestion?: string;
}

const BYTE_ORDER_MARK = "\ufeff";
// Git calls a file binary if it has a NUL this early, as UTF-16 does. GitHub then shows no lines of it.
const BINARY_PROBE_BYTES = 8000;

/** Whether an anchor takes in a line of the head. */
export function covers(anchor: Anchor, { path, line }: Pick<Finding, "path" | "line">): boolean {
  return anchor.path === path && anchor.side === "RIGHT" && anchor.startLine <= line && line <= anchor.line;
}

export function fitsOneHunk({ side, startLine, line }: Anchor, hunks: readonly Hunk[] = []): boolean {
  return hunks.some((hunk) => {
    const [start, count] = side === "LEFT" ? [hunk.baseLine, hunk.baseCount] : [hunk.headLine, hunk.headCount];
    return start <= startLine && line < start + count;
  });
}

/** Decides where in a pull request's diff the comment on a finding can stand. */
export class DiffPlaces {
  private readonly contents = new Map<string, Buffer>();

  private constructor(
    private readonly comparison: Required<Comparison>,
    private readonly hunks: ReadonlyMap<string, Hunk[]>,
  ) {}

  static async read(comparison: Required<Comparison>, findings: readonly Finding[]): Promise<DiffPlaces> {
    const paths = new Set(findings.flatMap(({ path, cause }) => [path, cause?.path]));
    const files = paths.size === 0 ? [] : (await changedFiles(comparison)).filter(({ path }) => paths.has(path));
    return new DiffPlaces(comparison, await hunksOf(comparison, files));
  }

  /** The places that the diff has for a finding, best first. */
  async placesFor({ path, line, cause, replacement, commit }: Finding): Promise<Placement[]> {
    const places: Placement[] = [];
    if (cause) places.push(oneLine(cause.path, cause.line, cause.side === "base" ? "LEFT" : "RIGHT"));
    const content = commit === undefined && this.hunks.has(path) ? await this.contentOf(path) : undefined;
    if (content && !content.subarray(0, BINARY_PROBE_BYTES).includes(0)) {
      const text = content.toString("latin1");
      const suggestion = replacement && suggestionFor(text, replacement);
      if (replacement && suggestion !== undefined) {
        const place = { path, side: "RIGHT", startLine: replacement.line, line: replacement.endLine } as const;
        const replacesCause = cause?.side === "head" && covers(place, cause);
        places.splice(replacesCause ? 0 : places.length, 0, { ...place, suggestion });
      }
      places.push(oneLine(path, gitLine(text, line), "RIGHT"));
    }
    return places.filter((place) => fitsOneHunk(place, this.hunks.get(place.path)));
  }

  private async contentOf(path: string): Promise<Buffer | undefined> {
    // A name that is not UTF-8 cannot be sent to GitHub, nor be given to git as an argument.
    if (wellFormed(path) !== path) return undefined;
    const { directory, head } = this.comparison;
    const content = this.contents.get(path) ?? (await runGit(directory, ["cat-file", "blob", `${head}:${path}`]));
    this.contents.set(path, content);
    return content;
  }
}

function oneLine(path: string, line: number, side: Anchor["side"]): Anchor {
  return { path, side, startLine: line, line };
}

/** A compiler ends a line at a lone CR, and git does not. */
function gitLine(text: string, line: number): number {
  let [seen, loneReturns] = [1, 0];
  for (const [ending] of text.matchAll(/\r\n?|\n/g)) {
    if (seen++ === line) break;
    if (ending === "\r") loneReturns++;
  }
  return line - loneReturns;
}

/** Nothing, where applying a suggestion would change more than the fix does. `text` has one character for each byte. */
function suggestionFor(text: string, { line, endLine, lines, lineEnding }: LineReplacement): string | undefined {
  if (gitLine(text, endLine + 1) !== endLine + 1) return undefined;
  // A suggestion cannot spell out a terminal escape or a character that hides text, and must not carry one.
  if (lines.map((each) => each.replaceAll("\f", "")).some((each) => visibleText(each) !== each)) return undefined;
  const replaced = Buffer.from(
    text
      .split("\n", endLine)
      .slice(line - 1)
      .join("\n"),
    "latin1",
  );
  if (!isUtf8(replaced)) return undefined;
  const before = replaced.toString();
  const start = line === 1 && before.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return start + lines.join(lineEnding) + (lines.length > 0 && before.endsWith("\r") ? "\r" : "");
}
