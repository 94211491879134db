import { posix } from "node:path";
import type { Directive, SourceFile } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath, isTestPath, isTranslationUnit, languageOf } from "../../index/source-paths.ts";
import { unclosedIn } from "./balance.ts";

const PLACEHOLDER = /@\w+@|\$[{(]|\{[{%]|<%|%\(?\w+[%)]|<<\w+>>|_<\w+>|<\w+>_/;
const NESTED_IN_TESTS = /(?:^|\/)test(?:s|suite)?\/[^/]+\//i;
const INPUT_FOLDER = /(?:^|\/)(?:test[-_]?(?:data|cases|files|inputs?)|fixtures?|corpus|fuzz[\w-]*)\//i;
const INPUT_WORD =
  /(?:^|[^a-z])(?:data|inputs?|cases|samples?|pp|preproc\w*|invalid|bad|broken|malformed|errors?|fail\w*|unterminated|unbalanced)(?![a-z])/i;
const RETIRED_FOLDER = /(?:^|\/)[._]?(?:attic|obsolete|unused|graveyard|old)\//i;
const EXPECTS_DIAGNOSTIC = /\b(?:dg-(?:error|warning|do)|expected-(?:error|warning))\b|\bRUN: /;

/** Whether a file lies where a project keeps code that it no longer builds. */
export const isRetired = (path: string): boolean => RETIRED_FOLDER.test(path);

/** Whether a file is input for a test of a compiler or a parser, which may be broken on purpose. */
export function isTestInput(path: string, code: Buffer | undefined): boolean {
  if (INPUT_FOLDER.test(path) || (isTestPath(path) && INPUT_WORD.test(path))) return true;
  return code !== undefined && EXPECTS_DIAGNOSTIC.test(code.toString("latin1"));
}

/** Whether nothing includes a file that lies in a subfolder of the tests. A test that is compiled would have failed. */
export function mayBeTestInput(project: Project, file: SourceFile): boolean {
  return NESTED_IN_TESTS.test(file.path) && project.includes.includers(file).length === 0;
}

/** A header among the documents that nothing includes is only read by their generator. */
export const isForReaders = ({ includes }: Project, file: SourceFile): boolean =>
  /^docs?\//i.test(file.path) && !isTranslationUnit(file.path) && includes.includers(file).length === 0;

/** A test that is compiled includes what it tests. One that includes nothing is only read, by a parser or a tool. */
export const isParserInput = (project: Project, file: SourceFile): boolean =>
  file.includes.length === 0 && mayBeTestInput(project, file);

/** Whether the build fills in part of a directive, as in `#if @HAVE_X@`. */
export function hasPlaceholder({ text }: Directive): boolean {
  return PLACEHOLDER.test(text);
}

/** Whether the line may be a comment: `#` starts one in assembly, and in some files that only an include makes sources. */
export function mayBeComment({ file, hash, keyword }: Directive): boolean {
  const language = languageOf(file.path);
  const mayBeAssembly = language === "assembly" || language === "other" || file.path.endsWith(".inc");
  return mayBeAssembly && keyword?.start !== hash.end;
}

/** Whether an unbalanced file is a piece that a script joins to others: a template, or a head whose foot lies beside it. */
export function isFragment(project: Project, file: SourceFile): boolean {
  const { path } = file;
  if (project.includes.includers(file).length > 0) return false;
  if (isTemplatePath(path) || file.branches.some(hasPlaceholder)) return true;
  const isHead = (piece: SourceFile): boolean => unclosedIn(piece) !== undefined;
  const isCounterpart = (other: SourceFile): boolean =>
    (isHead(file) ? other.strayDirectives.length > 0 : isHead(other)) &&
    other !== file &&
    posix.dirname(other.path) === posix.dirname(path) &&
    !isTranslationUnit(other.path);
  return !isTranslationUnit(path) && project.sources.some(isCounterpart);
}
