// Reads a system header down to its directives.
import { readFileSync } from "node:fs";
import { memoizeByKey } from "../../../src/index/memo.ts";

export interface Macro {
  readonly name: string;
  /** What follows the name in `-dM` output: " 1", "(x) x". */
  readonly definition: string;
  readonly parameters?: readonly string[];
  readonly body: string;
}

export interface Branch {
  /** The tokens of its condition. `#ifdef X` is `defined X`, and `#else` is `1`. */
  readonly condition: readonly string[];
  readonly directives: Directive[];
  /** The slot of X, where this is `#ifndef X` with a `#define X` in it: an include guard, or an option's default. */
  defaulted: number | undefined;
  /** Counts the branches of all files. */
  readonly number: number;
}

export type Directive =
  | { readonly kind: "if"; readonly branches: Branch[] }
  | { readonly kind: "define"; readonly slot: number; readonly macro: Macro }
  | { readonly kind: "undef" | "push_macro" | "pop_macro"; readonly slot: number }
  | { readonly kind: "include" | "include_next" | "error" | "once"; readonly text: string };

const COMMENT_OR_LITERAL = /\/\*[^]*?\*\/|\/\/.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
const TOKEN = /"(?:\\.|[^"\\])*"|L?'(?:\\.|[^'\\])*'|\d[\w.']*|\w+|##|::|\.\.\.|[<>=!]=|<<|>>|&&|\|\||\S/g;

let [slots, branches] = [0, 0];

/** Numbers the names, so that a translation unit's macros are an array. */
export const slotOf = memoizeByKey<string, number>(() => slots++);

export function tokensOf(text: string): string[] {
  return text.match(TOKEN) ?? [];
}

export function macroOf(name: string, text: string): Macro {
  const list = /^\(([^)]*)\)/.exec(text);
  const parameters = list ? (list[1]!.match(/[^,\s]+/g) ?? []) : undefined;
  const body = text.slice(list?.[0].length).trim().replace(/\s+/g, " ");
  return { name, definition: `${parameters ? `(${parameters.join()})` : ""} ${body}`.trimEnd(), parameters, body };
}

function conditionOf(keyword: string, text: string): string[] {
  if (keyword === "else") return ["1"];
  if (keyword.endsWith("ndef")) return ["!", "defined", tokensOf(text)[0]!];
  return keyword.endsWith("def") ? ["defined", tokensOf(text)[0]!] : tokensOf(text);
}

function branchOf(keyword: string, text: string): Branch {
  return { condition: conditionOf(keyword, text), directives: [], defaulted: undefined, number: branches++ };
}

function isAbsenceOf(name: string, { condition }: Branch): boolean {
  return (
    condition.length <= 5 &&
    condition.filter((token) => token !== "(" && token !== ")").join(" ") === `! defined ${name}`
  );
}

function simpleDirective(keyword: string, text: string): Directive | undefined {
  const name = /^\w*/.exec(text)![0];
  if (keyword === "define") return { kind: keyword, slot: slotOf(name), macro: macroOf(name, text.slice(name.length)) };
  if (keyword === "undef") return { kind: keyword, slot: slotOf(name) };
  if (keyword === "include" || keyword === "include_next" || keyword === "error") return { kind: keyword, text };
  if (keyword !== "pragma") return undefined;
  if (name === "push_macro" || name === "pop_macro") return { kind: name, slot: slotOf(text.split('"')[1] ?? "") };
  return name === "once" ? { kind: name, text } : undefined;
}

export function parseDirectives(source: string): Directive[] {
  const spliced = source.replace(/\\[ \t]*\r?\n/g, "");
  const plain = spliced.replace(COMMENT_OR_LITERAL, (found) => (found.startsWith("/") ? " " : found));
  const top: Directive[] = [];
  const open: Branch[][] = [];
  for (const [, keyword = "", rest = ""] of plain.matchAll(/^[ \t]*#[ \t]*(\w+)(.*)/gm)) {
    const branch = open.at(-1)?.at(-1);
    const current = branch?.directives ?? top;
    if (keyword === "endif") {
      open.pop();
    } else if (keyword.startsWith("if")) {
      open.push([branchOf(keyword, rest)]);
      current.push({ kind: "if", branches: open.at(-1)! });
    } else if (keyword.startsWith("el")) {
      open.at(-1)!.push(branchOf(keyword, rest));
    } else {
      const directive = simpleDirective(keyword, rest.trim());
      if (directive) current.push(directive);
      if (branch && directive?.kind === "define" && isAbsenceOf(directive.macro.name, branch)) {
        branch.defaulted = directive.slot;
      }
    }
  }
  return top;
}

export const directivesOf = memoizeByKey((path: string) => parseDirectives(readFileSync(path, "latin1")));
