import type { BuildDefinition } from "../build-files/facts.ts";
import type { FeatureMacro } from "../knowledge/feature-macros.ts";
import type { ProbeOperator } from "../knowledge/probe-operators.ts";
import type { MacroOrigin } from "../knowledge/system-macros.ts";
import type { RuleInfo } from "../diagnostics/rule.ts";
import type { ValueTable } from "../analysis/toolchains/table.ts";

/** A directive, without its layout and comments. */
export interface Site {
  readonly path: string;
  readonly line: number;
  readonly text: string;
}

export interface DefinitionSite extends Site {
  /** All of these hold where it is reached. Code stands between backticks. */
  readonly conditions: readonly string[];
}

/** The first few of a list that can be long. */
export interface Sample<T> {
  readonly total: number;
  readonly items: readonly T[];
}

export interface RuleExplanation {
  readonly version: 1;
  readonly kind: "rule";
  readonly name: string;
  readonly rule: RuleInfo;
}

export interface MacroExplanation {
  readonly version: 1;
  /** `unknown` is a name that nothing defines, offers or is known to define. It may still be tested. */
  readonly kind: "macro" | "unknown";
  readonly name: string;
  readonly feature?: FeatureMacro;
  readonly probe?: ProbeOperator;
  /** Who defines it outside the tree. `settings` is the `known-macros` setting. */
  readonly outside?: { readonly owner: string; readonly origin: MacroOrigin | "settings" };
  /** A document that names it. */
  readonly document?: string;
  /** Its `#define`s and `#undef`s. */
  readonly definitions: Sample<DefinitionSite>;
  readonly buildDefinitions: Sample<Pick<BuildDefinition, "line" | "kind"> & { readonly path: string }>;
  readonly tests: Sample<Site>;
  /** The options that control it. */
  readonly options: readonly string[];
  /** The macros that it decides on, or that are made of it. */
  readonly controls: Sample<string>;
  readonly values?: ValueTable;
  /** For an unknown name: macros or rules that are spelled nearly the same. */
  readonly near: readonly string[];
}

/** Plain data: it is the JSON output of `explain`, and it can cross a process boundary. */
export type Explanation = RuleExplanation | MacroExplanation;
