export type Severity = "error" | "warning" | "note";

/** Lines and columns count from 1. Columns are UTF-16 code units of the decoded line, and `endColumn` is exclusive. */
export interface Range {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Replaces a range, which is empty for an insertion. Line breaks in `text` are "\n", whatever the file uses. */
export interface Edit extends Range {
  readonly text: string;
}

/** Edits to the file that the finding is in. They do not overlap. */
export interface Fix {
  readonly description: string;
  readonly edits: readonly Edit[];
  /** False for a guess on weak evidence: it is suggested, and `--fix` leaves it unapplied. */
  readonly confident: boolean;
}

/** A configuration in which a real compiler does what the message says. */
export interface Witness {
  /** A profile, as `gcc-9/c++17`. */
  readonly toolchain: string;
  /** The file to compile. */
  readonly file: string;
  /** The options to set with `-D`. */
  readonly defines: Readonly<Record<string, string>>;
  readonly outcome: "does-not-compile" | "silently-off" | "silently-on";
  /** A shell command, run from the tree's root, that shows it. */
  readonly command?: string;
}

/** What a rule says about one place. In `message` and `help`, text from the repository stands between backticks. */
export interface Diagnostic extends Range {
  readonly rule: string;
  readonly severity: Severity;
  readonly path: string;
  readonly name?: string;
  readonly suggestion?: string;
  /** What goes wrong, and on which toolchain. */
  readonly message: string;
  /** What to write instead. */
  readonly help: string;
  readonly fix?: Fix;
  readonly witness?: Witness;
  /** The directive that the finding is on: its physical lines, and its tokens with single spaces between them. */
  readonly directive?: { readonly line: number; readonly endLine: number; readonly text: string };
}

/** A file that was not read or, with `check`, one check that passed a limit in a file that was otherwise reviewed. */
export interface Skipped {
  readonly path: string;
  readonly reason: string;
  readonly check?: string;
}
