import type { BuildFile } from "./build-file.ts";
import { computedNames } from "./computed-names.ts";
import { isMacroLike, UNKNOWN } from "./macro-words.ts";
import { type CommentStyle, markOf, type Token, tokenize } from "./tokens.ts";
import { valueAt } from "./values.ts";

/** How a build language spells its settings. Each pattern matches the key or the function that takes the strings. */
export interface Dialect {
  readonly comments: CommentStyle;
  readonly definitions: RegExp;
  /** A definition's value is a string of its own, as in `define("NAME", "VALUE")`. */
  readonly separateValues?: boolean;
  /** These write a generated header. */
  readonly generated?: RegExp;
  readonly includeDirectories?: RegExp;
  readonly forcedIncludes?: RegExp;
  readonly standards?: RegExp;
  readonly fetches?: RegExp;
}

interface KeyedString extends Token {
  readonly position: number;
  /** It follows another string in the same parentheses, or is the value in a dictionary. */
  readonly isValue: boolean;
}

/** The strings in each expression that follows a key: `key = [...]`, `"key": [...]`, `key(...)` or `key "..."`. */
function keyedStrings(tokens: readonly Token[], key: RegExp | undefined): KeyedString[] {
  const found: KeyedString[] = [];
  let open: string[] | undefined;
  if (!key) return found;
  tokens.forEach((token, position) => {
    const mark = markOf(token);
    const previous = markOf(tokens[position - 1]);
    if (!open) {
      const next = tokens[position + 1];
      const takesValue = next?.kind === "string" || /^(?:\+?=|[:.([{])$/.test(markOf(next));
      if (token.kind !== "mark" && takesValue && key.test(token.text)) open = [];
    } else if (token.kind === "string") {
      const afterKey =
        /^[:=]$/.test(previous) && (tokens[position - 2]?.kind === "string" || markOf(tokens[position - 2]) === "]");
      const isValue =
        (previous === "," && open.at(-1) === "(") ||
        (afterKey && found.at(-1) !== undefined && position - (found.at(-1)?.position ?? 0) <= 3);
      found.push({ ...token, position, isValue });
    } else if (/^[([{]$/.test(mark)) open.push(mark);
    else if (/^[)\]}]$/.test(mark)) {
      if (open.pop() === undefined) open = undefined;
    } else if (open.length === 0 && /^[,;\n]$/.test(mark) && !/^(?:\+?=|[+:])$/.test(previous)) open = undefined;
  });
  return found;
}

/** Reads the settings of a build file whose language has lists of strings. */
export function readDialect(file: BuildFile, dialect: Dialect): void {
  const tokens = tokenize(file.text, dialect.comments);
  const define = (key: RegExp | undefined, kind: "flag" | "generated", separateValues = false): void => {
    for (const { text, offset, position, isValue } of keyedStrings(tokens, key)) {
      if (isValue && separateValues) continue;
      const { names, end } = computedNames(file.text, offset);
      if (!/^(?:$|[=(%{@#])/.test(text.slice(end - offset))) continue;
      const endsJoinedName = /^_[^_]/.test(text) && /^[+.]$/.test(markOf(tokens[position - 1]));
      const value = text.slice(end - offset).startsWith("=") ? valueAt(text, end - offset + 1) : {};
      for (const name of names)
        if (isMacroLike(name)) file.define(endsJoinedName ? UNKNOWN + name : name, offset, kind, value);
    }
  };
  define(dialect.definitions, "flag", dialect.separateValues);
  define(dialect.generated, "generated", true);
  for (const { text } of keyedStrings(tokens, dialect.includeDirectories)) file.includeDirectory(text);
  for (const { text } of keyedStrings(tokens, dialect.forcedIncludes)) file.forceInclude(text);
  for (const { text } of keyedStrings(tokens, dialect.standards)) if (/\+\+|xx/.test(text)) file.useStandard(text);
  for (const { text } of keyedStrings(tokens, dialect.fetches)) file.dependOn(text.replace(/[/ ].*/, ""), true);
}
