import type { Branch, SourceFile } from "../../syntax/directive.ts";
import { spell } from "../../syntax/lexer.ts";
import { memoize } from "../../index/memo.ts";

/** Lines of the head under one condition that a change has rewritten, added, removed or put new code under. */
export interface Block {
  readonly line: number;
  endLine: number;
  /** Undefined for the file's top level. */
  readonly branch: Branch | undefined;
  /** Where the same lines stood. Absent for new code. */
  readonly base?: { readonly line: number; readonly branch: Branch | undefined };
  /** For new code: whether its condition is new too. */
  readonly isNewCondition?: boolean;
}

export interface FileChange {
  readonly before: SourceFile | undefined;
  readonly after: SourceFile;
  readonly text: string;
  /** The line of the base that an unchanged line of the head was. Undefined for an added one. */
  readonly baseLineOf: (line: number) => number | undefined;
  /** Whether an added line has the text of one that the change deletes. */
  readonly isMoved: (line: number) => boolean;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.){0,2000}"/g;

/** Equal where two branches are taken under the same condition, given the branch around them. */
const conditionOf = memoize(({ conditional, position }: Branch): string =>
  conditional.branches
    .slice(0, position + 1)
    .map(({ kind, tokens }) => `${kind} ${spell(tokens).replaceAll(" ", "")}`)
    .join("\n"),
);

/** The lines that have code, an `#include`, a `#pragma` or a diagnostic. What becomes of macros is told apart. */
function codeLines(file: SourceFile, text: string): number[] {
  const bare = text
    .replace(/\r\n?/g, "\n")
    .replace(COMMENT_OR_LITERAL, (found) => (found[0] === '"' ? '""' : found.replace(/[^\n]/g, "")));
  const isCode = bare.split("\n").map((line) => /\S/.test(line));
  for (const { kind, line, endLine } of file.directives) {
    isCode.fill(false, /^(?:include|import|pragma|error|warning)/.test(kind) ? line : line - 1, endLine);
  }
  return isCode.flatMap((has, at) => (has ? at + 1 : []));
}

/** Innermost first. */
function branchesAround(file: SourceFile, line: number): Branch[] {
  const branch = file.branchAtLine(line);
  return branch ? [branch, ...branch.ancestors].filter(({ isGuard }) => !isGuard) : [];
}

/** The lines of the whole conditional that a branch is part of, or else just the one. */
function extentOf(branch: Branch | undefined, line: number): [first: number, last: number] {
  return branch ? [branch.conditional.branches[0]!.line, branch.conditional.endif?.line ?? line] : [line, line];
}

/** A conditional that is the same on both sides counts as part of the code of the changed one around it. */
export function changedBlocks({ before, after, text, baseLineOf, isMoved }: FileChange): Block[] {
  const blocks: Block[] = [];
  const add = (block: Block): void => {
    const isSame = (one: Block): boolean =>
      one.branch === block.branch && one.base?.branch === block.base?.branch && !one.base === !block.base;
    // Lines at the top level are one block only while nothing else comes between them.
    const known = (block.branch ?? block.base?.branch) && blocks.slice(-20).findLast(isSame);
    if (known) known.endLine = block.endLine;
    else blocks.push(block);
  };
  for (const line of codeLines(after, text)) {
    const around = branchesAround(after, line);
    const baseLine = baseLineOf(line);
    if (!before || baseLine === undefined) {
      const [branch] = around;
      if (branch && !(isMoved(line) && isMoved(branch.line)))
        add({
          line,
          endLine: line,
          branch,
          isNewCondition: branch.conditional.branches
            .slice(0, branch.position + 1)
            .some((one) => baseLineOf(one.line) === undefined),
        });
      continue;
    }
    const wasAround = branchesAround(before, baseLine);
    let same = 0;
    while (around[same] && wasAround[same] && conditionOf(around[same]!) === conditionOf(wasAround[same]!)) same++;
    if (same === around.length && same === wasAround.length) continue;
    const [first, endLine] = extentOf(around[same - 1], line);
    add({
      line: first,
      endLine,
      branch: around[same],
      base: { line: extentOf(wasAround[same - 1], baseLine)[0], branch: wasAround[same] },
    });
  }
  // New lines in a block that was there before go with it.
  return blocks.filter((block) => block.base ?? !blocks.some((other) => other.base && other.branch === block.branch));
}
