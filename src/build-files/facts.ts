/** A macro that the build defines, or may define. */
export interface BuildDefinition {
  readonly name: string;
  readonly line: number;
  /**
   * - `flag`: passed to the compiler, as with `-D` or `target_compile_definitions`.
   * - `generated`: written to a generated header, as with `#cmakedefine`, `AC_DEFINE` or a Kconfig symbol.
   * - `ci`: passed to the compiler by a CI job, which tries an option that is there with or without the job.
   * - `variable`: a build option or a check's result. It often becomes a macro, but this file does not show it.
   */
  readonly kind: "flag" | "generated" | "ci" | "variable";
  /** True where this line defines the macro as 0 or 1 by a choice: `#cmakedefine01`, `set10`, `X=$<BOOL:...>`. */
  readonly alwaysValued?: boolean;
  /** The number or truth value that this line gives it. Empty where it defines it as nothing. */
  readonly value?: string;
  /** The variable whose value this line gives it, whether that is on or off. Another file may set the variable. */
  readonly variable?: string;
}

/** A number or a truth value that a variable of the build may hold. */
export interface BuildVariable {
  readonly name: string;
  readonly line: number;
  readonly value: string;
  /** It is offered to the user as on or off, and `value` is how the build spells off. */
  readonly isOption?: boolean;
}

/** Something that is on or off in the build, and is no macro until the build hands it over. */
export interface BuildOption {
  readonly name: string;
  readonly line: number;
  /** The user chooses an `option`. The build works out a `result`, as with a check or `AM_CONDITIONAL`. */
  readonly kind: "option" | "result";
}

/** A header that the build writes. Both names are without their folders. */
export interface GeneratedHeader {
  readonly name: string;
  readonly line: number;
  readonly template?: string;
}

export type BuildSystem = "cmake" | "make" | "meson" | "autoconf" | "kconfig";

/** Macros whose names the build computes, such as `-DMODULE_$(NAME)`. `prefix` and `suffix` are not both empty. */
export interface BuildFamily {
  readonly prefix: string;
  readonly suffix: string;
  readonly line: number;
}

/** What one build file, script or config template states. Paths are relative to the tree, and "" is its root. */
export interface BuildFacts {
  readonly system: BuildSystem | undefined;
  readonly definitions: readonly BuildDefinition[];
  readonly families: readonly BuildFamily[];
  readonly variables: readonly BuildVariable[];
  readonly options: readonly BuildOption[];
  readonly generatedHeaders: readonly GeneratedHeader[];
  /** It defines macros of whose names it shows too little for a family, as a loop over `-D${name}` may. */
  readonly definesUnknownNames: boolean;
  /** For a Kconfig file, the symbols that a user cannot set alone, without their prefix. */
  readonly tiedSymbols?: readonly string[];
  /** Macros that the build tool passes without being told, at least on some platform or in some configuration. */
  readonly implicitFlags: readonly string[];
  /** As `expansion-to-defined` for `-Wno-expansion-to-defined`, and `C4668` for `/wd4668`. */
  readonly disabledWarnings: readonly string[];
  /** Every macro-like word in the file, comments included. */
  readonly mentions: readonly string[];
  /** C++ standards that it asks for or tests with, as years: 1998, 2011, 2017. */
  readonly cxxStandards: readonly number[];
  readonly includeDirectories: readonly string[];
  /** Headers that are forced in or precompiled, as the file spells them, less any leading variables. */
  readonly forcedIncludes: readonly string[];
  /** It forces in a header that only a variable names. That is taken for one that the build writes. */
  readonly forcesGeneratedHeader?: boolean;
  /** Those of `forcedIncludes` that are precompiled. */
  readonly precompiledHeaders: readonly string[];
  /** A compilation database's, as on the machine that wrote it. `files` is a sample of those that it compiles. */
  readonly absolutePaths?: Readonly<Record<"files" | "includeDirectories" | "forcedIncludes", readonly string[]>>;
  /** It has a branch, a job or a project for MSVC. */
  readonly targetsMsvc: boolean;
  /** Packages that it fetches or looks for, in lower case. Their headers are outside the tree. */
  readonly dependencies: readonly { readonly name: string; readonly fetched: boolean }[];
}
