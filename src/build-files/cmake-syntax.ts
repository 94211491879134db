import { UNKNOWN } from "./macro-words.ts";
import { ZERO_OR_ONE } from "./values.ts";

export interface CMakeArgument {
  /** Without its quotes. */
  readonly text: string;
  readonly offset: number;
}

export interface CMakeCommand {
  /** In lower case. */
  readonly name: string;
  readonly args: readonly CMakeArgument[];
}

/** Keywords that stand among a command's operands. */
export const SCOPE = /^(?:PUBLIC|PRIVATE|INTERFACE|SYSTEM|BEFORE|AFTER|NO_EXPORT|APPEND|PARENT_SCOPE|REUSE_FROM)$/;

function quoteEnd(text: string, start: number): number {
  let index = start;
  while (index < text.length && text[index] !== '"') index += text[index] === "\\" ? 2 : 1;
  return Math.min(index, text.length);
}

/** Splits a CMake file into its commands. An unclosed command, string or comment runs to the end of the file. */
export function parseCMake(text: string): CMakeCommand[] {
  const commands: CMakeCommand[] = [];
  const token = /#?\[(={0,20})\[|#.*|["()]|[^\s"()#]+/g;
  let args: CMakeArgument[] = [];
  let name = "";
  let depth = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [lexeme, equals] = match;
    const start = token.lastIndex;
    if (lexeme === "(") {
      if (depth++ === 0) commands.push({ name: name.toLowerCase(), args: (args = []) });
    } else if (lexeme === ")") {
      depth = Math.max(0, depth - 1);
    } else if (equals !== undefined || (lexeme === '"' && text[match.index - 1] !== "\\")) {
      const closer = equals === undefined ? '"' : `]${equals}]`;
      const found = equals === undefined ? quoteEnd(text, start) : text.indexOf(closer, start);
      const end = found < 0 ? text.length : found;
      if (depth > 0 && !lexeme.startsWith("#")) args.push({ text: text.slice(start, end), offset: start });
      token.lastIndex = Math.min(text.length, end + closer.length);
    } else if (!lexeme.startsWith("#") && lexeme !== '"') {
      if (depth > 0) args.push({ text: lexeme, offset: match.index });
      else name = lexeme;
    }
  }
  return commands;
}

/** Expressions whose operands are part of the result. The operands of all others only feed a condition. */
const YIELDING = /^(?:|1|IF|BUILD_INTERFACE|BUILD_LOCAL_INTERFACE|UPPER_CASE|LOWER_CASE)$/;

/** Expressions that give 0 or 1. */
const TRUTH = /^(?:BOOL|NOT|AND|OR|\w*EQUAL|IN_LIST|VERSION_\w+|CONFIG|\w+_ID|TARGET_EXISTS|COMPILE_LANGUAGE)$/;

/** Drops the conditions of generator expressions: `$<$<CONFIG:Debug>:A;B>` gives `A;B`. */
export function withoutGeneratorExpressions(text: string): string {
  if (!text.includes("$<")) return text.includes("<") ? text : text.replaceAll(">", "");
  const open: { head: string; inHead: boolean; yields: boolean; inCondition: boolean }[] = [];
  let hidden = 0;
  let result = "";
  for (const [piece] of text.matchAll(/\$<|[>:,]|[^$>:,]+|\$/g)) {
    const top = open.at(-1);
    if (piece === "$<") {
      open.push({ head: "", inHead: true, yields: false, inCondition: false });
      hidden++;
    } else if (top && piece === ">") {
      open.pop();
      if (!top.yields) hidden--;
      if (hidden === 0 && !top.yields) result += !top.inHead && TRUTH.test(top.head) ? ZERO_OR_ONE : UNKNOWN;
    } else if (top?.inHead && piece === ":") {
      top.inHead = false;
      top.inCondition = top.head === "IF";
      top.yields = !top.inCondition && (YIELDING.test(top.head) || top.head.startsWith("$"));
      if (top.yields) hidden--;
    } else if (top?.inHead) {
      top.head += piece;
    } else if (top?.head === "IF" && piece === ",") {
      if (top.inCondition) hidden--;
      else if (hidden === 0) result += ";";
      top.inCondition = false;
      top.yields = true;
    } else if (hidden === 0) {
      result += piece;
    }
  }
  // What `X=$<IF:...,1,0>` has become.
  return result.replace(/=(?:1;0|0;1)(?![^;])/g, `=${ZERO_OR_ONE}`);
}
