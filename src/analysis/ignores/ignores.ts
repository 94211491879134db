import type { Diagnostic, Range } from "../../diagnostics/diagnostic.ts";
import { getOrCreate } from "../../index/memo.ts";
import type { IgnoreComment } from "../../syntax/directive-table.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { nearestName } from "../spelling/nearest-name.ts";

export const EVERY_RULE = "*";

/** A word of an ignore comment that means nothing. */
export interface UnknownWord {
  readonly kind: "form" | "rule";
  readonly word: string;
  readonly range: Range;
  readonly suggestion: string | undefined;
}

/** What an ignore comment asks for. */
export interface Ignore {
  readonly comment: IgnoreComment;
  readonly isForFile: boolean;
  /** Empty if the comment does not work. */
  readonly rules: readonly string[];
  readonly unknown: readonly UnknownWord[];
}

const FORMS = ["ifdefender-ignore", "ifdefender-ignore-next-line", "ifdefender-ignore-file"];
const KNOWN_FORM = /(?:ignore|disable)(?:[-_](?:line|next(?:[-_]?line)?|all|(file)))?$/i;
/** A word, and what leads up to it. Any other punctuation, such as `--` or `#`, starts the reason. */
const LISTED_WORD = /((?:[\s,:=([{"'`]|(?<=\n\s{0,80})\*(?=\s)){0,200})(\w[\w-]*|\*)/gy;
const BEFORE_REASON = /^[\s:=()[\]]*(?:$|--|[-–—#;.]\s|\/\/|\.$)/;

function rangeOf({ line, column }: IgnoreComment, offset: number, length: number): Range {
  return { line, column: column + offset, endLine: line, endColumn: column + offset + length };
}

export function rangeOfMark(comment: IgnoreComment): Range {
  return rangeOf(comment, 0, comment.mark.length);
}

/** The list ends where the reason starts: at the first word after it that does not look like a rule. */
function rulesIn(comment: IgnoreComment, ruleIds: readonly string[]): Pick<Ignore, "rules" | "unknown"> {
  const { mark, rest } = comment;
  const lineEnd = rest.search(/[\r\n]|$/);
  const rules = new Set<string>();
  const unknown: UnknownWord[] = [];
  for (const { 1: lead = "", 2: word = "", index } of rest.matchAll(LISTED_WORD)) {
    const id = word.toLowerCase().replaceAll("_", "-").replace(/--.*/, "");
    const offset = index + lead.length;
    if (ruleIds.includes(id)) rules.add(id);
    else if (index === 0 && /^(?:all|\*)$/.test(id)) return { rules: [EVERY_RULE], unknown };
    else {
      const suggestion = index === 0 || id.includes("-") ? nearestName(id, ruleIds) : undefined;
      const isListItem =
        lead.includes(",") && id.includes("-") && /^\s*(?:[,)\]]|--|$)/.test(rest.slice(offset + word.length));
      if (index > 0 && suggestion === undefined && !isListItem) break;
      const isOnMarksLine = offset < lineEnd;
      const range = isOnMarksLine ? rangeOf(comment, mark.length + offset, word.length) : rangeOfMark(comment);
      unknown.push({ kind: "rule", word, range, suggestion });
      if (suggestion === undefined && !id.includes("-")) break;
    }
  }
  if (rules.size + unknown.length > 0) return { rules: [...rules], unknown };
  if (BEFORE_REASON.test(rest)) return { rules: [EVERY_RULE], unknown };
  return {
    rules: [],
    unknown: [{ kind: "rule", word: rest.trim(), range: rangeOfMark(comment), suggestion: undefined }],
  };
}

function ignoreOf(comment: IgnoreComment, ruleIds: readonly string[]): Ignore {
  const { mark } = comment;
  const form = KNOWN_FORM.exec(mark);
  if (form) return { comment, isForFile: form[1] !== undefined, ...rulesIn(comment, ruleIds) };
  const suggestion = nearestName(mark, FORMS);
  const unknown: UnknownWord = { kind: "form", word: mark, range: rangeOfMark(comment), suggestion };
  return { comment, isForFile: false, rules: [], unknown: [unknown] };
}

/** In the middle of a sentence, the mark is an instruction only if it names a rule. */
function isMeant({ comment, rules, unknown }: Ignore): boolean {
  if (comment.startsComment || rules.some((rule) => rule !== EVERY_RULE)) return true;
  return unknown.some(({ kind, suggestion }) => kind === "rule" && suggestion !== undefined);
}

const known = new WeakMap<SourceFile, readonly Ignore[]>();

export function ignoresIn(file: SourceFile, ruleIds: readonly string[]): readonly Ignore[] {
  const comments = file.table.ignoreComments;
  if (comments.length === 0) return [];
  return getOrCreate(known, file, () => comments.map((comment) => ignoreOf(comment, ruleIds)).filter(isMeant));
}

/** A comment that names no rule does not silence the report that it is unused. */
export function namesRule({ rules }: Pick<Ignore, "rules">, rule: string): boolean {
  return rules.includes(rule) || (rules.includes(EVERY_RULE) && rule !== "unused-ignore");
}

export function reaches({ comment, isForFile }: Ignore, lines: Pick<Range, "line" | "endLine">): boolean {
  return isForFile || (lines.line <= comment.lastLine && lines.endLine >= comment.firstLine);
}

/** For a finding in the comment's own file. */
export function silences(ignore: Ignore, finding: Diagnostic): boolean {
  return reaches(ignore, finding.directive ?? finding) && namesRule(ignore, finding.rule);
}
