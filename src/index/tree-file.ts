import type { Notice, SourceFile } from "../syntax/directive.ts";
import { isCompileDatabase } from "../build-files/compile-database.ts";
import type { CompilerFacts } from "../build-files/compilers/facts.ts";
import { mayNameCompilers, readCompilerFacts } from "../build-files/compilers/read.ts";
import { isDocument, readDocument, type DocumentFacts } from "../build-files/documents.ts";
import type { BuildFacts } from "../build-files/facts.ts";
import { isBuildFile, readBuildFile } from "../build-files/read.ts";
import { withBounds, type ReaderBound } from "../build-files/reader-bounds.ts";
import type { DirectiveTable } from "../syntax/directive-table.ts";
import { LimitError, LIMITS } from "../syntax/limits.ts";
import { scanDirectives } from "../syntax/scanner.ts";
import { ParsedSourceFile } from "../syntax/source-file.ts";
import { readNotice, topOf } from "./file-notice.ts";
import { hasGeneratedBanner, isAmalgamation } from "./generated-source.ts";
import { isSourcePath } from "./source-paths.ts";

export { isSourcePath };

/** What one file says. It is a function of the path and the bytes, so it can be cached by them. */
export interface TreeFile {
  readonly path: string;
  /** A config template is both a source and a build file. */
  readonly source?: SourceFile;
  readonly build?: BuildFacts;
  readonly compilers?: CompilerFacts;
  readonly document?: DocumentFacts;
  /** Those that its readers hit. */
  readonly bounds?: readonly ReaderBound[];
  /** About how many bytes of memory it holds. */
  readonly weight: number;
}

/** What is read from a file's bytes. It is plain data, so that a thread can hand it over. */
export interface FileFacts extends Pick<TreeFile, "build" | "compilers" | "document" | "bounds"> {
  readonly table?: DirectiveTable;
  /** Whether it says that a program wrote it. */
  readonly hasBanner: boolean;
  readonly notice?: Notice;
}

const FILE_WEIGHT = 1500;
const DIRECTIVE_WEIGHT = 900;
const WORD_WEIGHT = 80;

export function isWanted(path: string): boolean {
  return isSourcePath(path) || isBuildFile(path) || isDocument(path) || mayNameCompilers(path);
}

function parseBuildFile(path: string, utf8: Buffer, isSource: boolean): BuildFacts {
  if (!isSource && !isCompileDatabase(path) && utf8.length > LIMITS.buildFileMiB * 2 ** 20) {
    throw new LimitError(`it is over the limit of ${LIMITS.buildFileMiB} MiB for a build file or script`);
  }
  return readBuildFile(path, utf8.toString());
}

function weightOf({ table, branches, includes }: SourceFile): number {
  const textLength = table.laterParts ? table.rows.byteLength : table.firstPart.length;
  const packed = textLength + table.rows.byteLength + table.uses.byteLength + table.mentions.byteLength;
  return packed + (2 * branches.length + includes.length / 4) * DIRECTIVE_WEIGHT;
}

function factsIn(path: string, utf8: Buffer, asSource: boolean): FileFacts {
  const isSource = asSource || isSourcePath(path);
  const build = isBuildFile(path) ? parseBuildFile(path, utf8, isSource) : undefined;
  const top = isSource ? topOf(utf8) : "";
  const mayName = !isSource && !isCompileDatabase(path) && (build !== undefined || mayNameCompilers(path));
  return {
    table: isSource ? scanDirectives(utf8) : undefined,
    hasBanner: isSource && hasGeneratedBanner(utf8, top),
    notice: isSource ? readNotice(utf8, top) : undefined,
    build,
    compilers: mayName ? readCompilerFacts(path, utf8.toString()) : undefined,
    document: !isSource && !build && isDocument(path) ? readDocument(utf8.toString()) : undefined,
  };
}

/** Throws a LimitError for a file past a limit. `asSource` is for an included file with no source extension. */
export function readFileFacts(path: string, utf8: Buffer, asSource: boolean): FileFacts {
  return withBounds(() => factsIn(path, utf8, asSource));
}

/** Builds the `#if` tree, which may throw a LimitError too. */
export function treeFileOf(
  path: string,
  { table, hasBanner, notice, build, compilers, document, bounds }: FileFacts,
): TreeFile {
  const source = table && new ParsedSourceFile(path, table);
  if (source) source.generated = hasBanner || isAmalgamation(source);
  if (source && notice) source.notice = notice;
  const words = (build ? build.definitions.length + build.mentions.length : 0) + (document?.mentions.length ?? 0);
  return {
    path,
    source,
    build,
    compilers,
    document,
    bounds,
    weight: FILE_WEIGHT + words * WORD_WEIGHT + (source ? weightOf(source) : 0),
  };
}

export function parseTreeFile(path: string, utf8: Buffer, { asSource = false } = {}): TreeFile {
  return treeFileOf(path, readFileFacts(path, utf8, asSource));
}
