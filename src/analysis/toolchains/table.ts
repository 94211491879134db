/** A macro's value on one profile. */
export interface Cell {
  /**
   * - `on`, `off`: 1 or 0, or a switch's token
   * - `defined`: defined as nothing
   * - `value`: any other definition
   * - `error`: the header does not get through the preprocessor
   * - `unknown`: it hangs on something that cannot be seen
   */
  readonly state: "on" | "off" | "defined" | "value" | "undefined" | "error" | "unknown";
  /** The integer that it comes to, or else its expansion. For `error`, the cause. */
  readonly value?: string;
  /** For `unknown`: headers, as `<zlib.h>`, and macros. */
  readonly dependsOn?: readonly string[];
}

/** The profiles that share a row. */
export interface Columns {
  /** As `msvc/c++20`. */
  readonly profiles: readonly string[];
  /** The same for people: "MSVC, C++20 and later". */
  readonly where: string;
}

export interface ChangeRow extends Columns {
  readonly name: string;
  /** The values are those at the end of this file. */
  readonly path: string;
  readonly before: Cell;
  readonly after: Cell;
  /** Options that the macro's definition reads. The values are those with none of them set, but for `given`. */
  readonly options: readonly string[];
  /** The option without which nothing changes, as `LIB_THREADS=1`. */
  readonly given?: string;
}

/** The profiles that compile a block. Those that are in neither list do not read its file, or are not known. */
export interface Compiled extends Columns {
  readonly skipped: readonly string[];
}

/** Lines whose condition changed, or new code under a condition. */
export interface BlockRow {
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  /** The file that was preprocessed. */
  readonly entry: string;
  readonly after: Compiled;
  /** This and the next three are absent for new code. */
  readonly before?: Compiled;
  readonly baseLine?: number;
  readonly gained?: Columns;
  readonly lost?: Columns;
  /** Whether the answer is known on each profile that reads the file. */
  readonly isDecided: boolean;
  /** Options that its conditions read, none of which was set. */
  readonly options: readonly string[];
}

/** What a change does on each toolchain: only the cells that differ. */
export interface ToolchainChanges {
  readonly rows: readonly ChangeRow[];
  /** Whether a limit left out some macros that the change may touch. */
  readonly truncated: boolean;
  /** The labels of the toolchains in use whose facts come from documents or the settings, not from a compiler. */
  readonly documented: readonly string[];
  readonly blocks?: readonly BlockRow[];
  /** Whether a limit left out some blocks. */
  readonly blocksTruncated?: boolean;
  /** Compilers that the project names and that have no profile. They may compile what no profile does. */
  readonly unprofiled?: readonly string[];
}

export interface ValueRow extends Columns {
  readonly value: Cell;
}

export interface ValueTable {
  /** A path in the tree, or a toolchain's header as `<version>`. Absent where nothing is included. */
  readonly after?: string;
  readonly rows: readonly ValueRow[];
  readonly documented: readonly string[];
}
