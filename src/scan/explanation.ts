import type { BuildDefinition } from "../build-files/facts.ts";
import type { FeatureMacro } from "../knowledge/feature-macros.ts";
import type { ProbeOperator } from "../knowledge/probe-operators.ts";
import type { MacroOrigin } from "../knowledge/system-macros.ts";
import type { RuleInfo } from "../diagnostics/rule.ts";
import type { SupportTable } from "../analysis/toolchains/library-support.ts";
import type { StandardName } from "../knowledge/standard-names.ts";
import type { Directive } from "../syntax/directive.ts";
import { spell } from "../syntax/lexer.ts";
import type { ValueTable } from "../analysis/toolchains/table.ts";

const MOST_ITEMS = 25;
const LONGEST_TEXT = 300;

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

export function sample<T, Item>(all: readonly T[], describe: (one: T) => Item): Sample<Item> {
  return { total: all.length, items: all.slice(0, MOST_ITEMS).map(describe) };
}

export function siteOf({ file, line, kind, tokens }: Directive): Site {
  return { path: file.path, line, text: `#${kind} ${spell(tokens)}`.slice(0, LONGEST_TEXT) };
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

export interface HeaderExplanation extends SupportTable {
  readonly version: 1;
  readonly kind: "header";
  readonly name: string;
  readonly origin: "tree" | "standard" | "system" | "unknown";
  readonly standard?: { readonly language: string; readonly since: number };
  /** For a standard header: the name by which it is judged to work. */
  readonly mainName?: string;
  /** The tree's files of that name. The rest is about the first. */
  readonly files: Sample<string>;
  readonly defines: Sample<string>;
  readonly includes: Sample<Site>;
  readonly documented: readonly string[];
}

/** `header` is absent for a name that is not recorded. */
export interface StandardNameExplanation
  extends SupportTable, Partial<Pick<StandardName, "header" | "since" | "feature">> {
  readonly version: 1;
  readonly kind: "standard-name";
  readonly name: string;
  readonly documented: readonly string[];
  readonly near: readonly string[];
}

/** Plain data: it is the JSON output of `explain`, and it can cross a process boundary. */
export type Explanation = RuleExplanation | MacroExplanation | HeaderExplanation | StandardNameExplanation;
