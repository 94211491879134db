export const DIRECTIVE_KINDS = [
  "unknown",
  "if",
  "ifdef",
  "ifndef",
  "elif",
  "elifdef",
  "elifndef",
  "else",
  "endif",
  "define",
  "undef",
  "include",
  "include_next",
  "import",
  "embed",
  "error",
  "warning",
  "pragma",
  "line",
  "empty",
] as const;

export type DirectiveKind = (typeof DIRECTIVE_KINDS)[number];

export const KIND_CODE = Object.fromEntries(DIRECTIVE_KINDS.map((kind, code) => [kind, code])) as Readonly<
  Record<DirectiveKind, number>
>;

/** The columns of a row. `hash` and `end` are offsets into `textWith` that row. */
export const COLUMN = { kind: 0, line: 1, hash: 2, end: 3, nameHash: 4 } as const;
export const ROW_WIDTH = 5;

/** A comment that addresses ifdefender, as it was typed. */
export interface IgnoreComment {
  /** Such as `ifdefender-ignore-file`. It is at `line` and `column`. */
  readonly mark: string;
  readonly line: number;
  readonly column: number;
  /** The text after the mark. */
  readonly rest: string;
  /** False where other words lead up to the mark. */
  readonly startsComment: boolean;
  /** The lines that it speaks of. */
  readonly firstLine: number;
  readonly lastLine: number;
}

/** A name that a comment or a message shows as something to set. */
export interface CommentOffer {
  readonly name: string;
  readonly line: number;
  /** `//#define X` or `/* #undef X`, as opposed to "define X" or `-DX`. */
  readonly form: "directive" | "instruction";
}

/** All that is kept of a file's bytes. It is compact because one tree can have five million directives. */
export interface DirectiveTable {
  /**
   * The directives' bytes, one character each. A directive starts with the physical line that holds its `#`. Read them
   * through `textWith` or `wholeText`, since a long table has only its first rows here.
   */
  readonly firstPart: string;
  /** The rest, compressed. Nearly all tables have none. */
  readonly laterParts: readonly Uint8Array[] | undefined;
  readonly rows: Int32Array;
  /** Hashes of the macro-like words in code and in macro bodies. */
  readonly uses: Int32Array;
  /** Hashes of those in comments, strings and `#error` text. A comment that labels an `#endif` does not count. */
  readonly mentions: Int32Array;
  readonly offers: readonly CommentOffer[];
  readonly ignoreComments: readonly IgnoreComment[];
}
