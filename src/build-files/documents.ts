import { isHistoryPath, withoutHistory } from "./history.ts";
import { isMacroLike, LONGEST_NAME, macroWords } from "./macro-words.ts";
import { isBuildFile } from "./read.ts";
import { baseName, detachedWords, extensionOf, plainText } from "./text.ts";

export interface DocumentFacts {
  /** Every macro-like word. */
  readonly mentions: readonly string[];
  /** Those that it tells the reader to set, and the entries of its tables and lists of macros. */
  readonly offered: readonly string[];
  /** Only the first kind: `-DX`, `#define X`, "define X", "if X is defined". */
  readonly settable: readonly string[];
}

const PROSE =
  /^(?:md|markdown|mdx|rst|rest|txt|adoc|asciidoc|qbk|html?|dox|doxygen|texi|texinfo|tex|pod|org|wiki|textile|man|[1-8])$/;
/** These hold data as often as prose, so they count only in a folder of documentation. */
const MARKUP = /^(?:xml|sgml|xhtml|docbook|dbk|inc)$/;
const WELL_KNOWN = /^(?:readme|install|building|hacking|porting|faq|configuration|options|usage|manual)(?:$|[._-])/i;
const DOCUMENTATION_FOLDER = /(?:^|\/)(?:docs?|documentation|manual|man)\//i;
const DATA_FOLDER = /(?:^|\/)(?:test[_-]?(?:data|files|vectors)|data|fixtures?|corpus|corpora|node_modules)\//i;

/** Whether a file is documentation of the project as it is today. A changelog tells of names that are gone. */
export function isDocument(path: string): boolean {
  const name = baseName(path);
  const extension = extensionOf(name.endsWith(".in") ? name.slice(0, -3) : name);
  const isProse =
    PROSE.test(extension) ||
    (WELL_KNOWN.test(name) && (extension === "" || /^[A-Z]{3}/.test(name))) ||
    (MARKUP.test(extension) && DOCUMENTATION_FOLDER.test(path));
  if (!isProse || isHistoryPath(path) || isBuildFile(path)) return false;
  return WELL_KNOWN.test(name) || extension === "md" || !DATA_FOLDER.test(path);
}

const OPENER = String.raw`(?:[\`*"'[]{1,3}|<\w{1,12}>)?`;
const CLOSER = String.raw`(?:[\`*"'\]]{1,3}|</\w{1,12}>)?`;
const MACRO = String.raw`(?:the )?(?:(?:preprocessor )?(?:macro|symbol|option) )?${OPENER}(\w{1,200})`;
/** What follows the term of a list item where the item explains it. */
const EXPLANATION = String.raw`[ \t]{0,40}(?:$|[-–—:|=(<\]]|(?:to|if|when|(?:en|dis)able|turn|control|select|set|make|use|add|allow|force)s?\b)`;

const INSTRUCTIONS = [
  /(?<![\w-])[-/]D ?(\w+)/g,
  /# ?define[ \t]+(\w+)/g,
  String.raw`(?<!\b(?:will|we|they|not|never) )\b(?:defin(?:e|ing)|set(?:ting)?)\s{1,20}${MACRO}`,
  String.raw`\b(?:if|when|unless|with)\s{1,20}${MACRO}${CLOSER}(?: macro)?\s{1,20}(?:is )?(?:not )?(?:defined|set)\b`,
].map((pattern) => (typeof pattern === "string" ? new RegExp(pattern, "gi") : pattern));
const INSTRUCTION_AFTERWARDS = new RegExp(
  String.raw`${CLOSER}(?: macro)? (?:can|may|must|should) be (?:defined|set)\b`,
  "g",
);
/** The first cell of a table row, a heading, or the term of a list item. */
const ENTRY = new RegExp(
  String.raw`^[ \t]{0,12}(?:\||#{1,6} |[*+-] |\[\[|\.IP |\.B |<t[dh]>|<dt>)[ \t]{0,12}${OPENER}(\w{1,200})\b${CLOSER}${EXPLANATION}`,
  "gim",
);
/** Marks a line that speaks of work to do, or a paragraph that quotes one of our findings. Neither offers a name. */
const TO_DO = /\b(?:TODO|FIXME)\b/;
const FINDING = /\b(?:misspelled|removed|unknown)-macro\b/;

function withoutRemarks(prose: string): string {
  const without = (text: string, separator: string, mark: RegExp): string =>
    mark.test(text)
      ? text
          .split(separator)
          .filter((part) => !mark.test(part))
          .join(separator)
      : text;
  return without(without(prose, "\n\n", FINDING), "\n", TO_DO);
}

export function readDocument(text: string): DocumentFacts {
  // Markdown and LaTeX escape the underscores of a name.
  const prose = withoutRemarks(withoutHistory(plainText(text))).replaceAll("\\_", "_");
  const mentions = macroWords(prose);
  if (mentions.length === 0) return { mentions, offered: [], settable: [] };
  const namesAt = (pattern: RegExp): string[] => [...prose.matchAll(pattern)].map(([, name = ""]) => name);
  const wordBefore = ({ index }: RegExpExecArray): string =>
    prose
      .slice(Math.max(0, index - LONGEST_NAME), index)
      .split(/\W/)
      .at(-1)!;
  const macrosAmong = (names: readonly string[]): string[] =>
    detachedWords(
      new Set(names.filter((name) => isMacroLike(name) && !/^\d/.test(name) && name.length <= LONGEST_NAME)),
    );
  const settable = macrosAmong([
    ...INSTRUCTIONS.flatMap(namesAt),
    ...[...prose.matchAll(INSTRUCTION_AFTERWARDS)].map(wordBefore),
  ]);
  return { mentions, offered: macrosAmong([...settable, ...namesAt(ENTRY)]), settable };
}
