import type { Define } from "../../syntax/directive.ts";
import { expand } from "../../syntax/expansion.ts";
import type { Expression } from "../../syntax/expression.ts";
import { tokenize, type Token } from "../../syntax/lexer.ts";
import { LimitError } from "../../syntax/limits.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import type { Project } from "../../index/project.ts";
import { definedNamesIn } from "../spelling/defined-names.ts";

/** A parameter that takes a switch, and what the tester pastes around the argument to make the switch's name. */
export interface Slot {
  readonly position: number;
  readonly prefix: string;
  readonly suffix: string;
}

/** A macro that puts a switch where an operator belongs, such as `#define IS_ON(s) ((1 s 1) != 0)`. */
export interface Tester {
  readonly name: string;
  readonly slots: readonly Slot[];
  /** Undefined for one that a dependency defines, which is known only from the names that it is given. */
  readonly definition: Define | undefined;
  /** What a call expands to, with a marker for each argument. Empty without a definition. */
  readonly expansion: readonly Token[];
}

const MARKED = /^(\w*)\$(\d+)\$(\w*)$/;
/** One of each shape that a switch's value takes: between two operands, after one, and before one. */
const SAMPLE_VALUES = ["+", "== 1", "!"].map((text) => tokenize(text));
/** The idiom expands through a few dozen. A library of macro metaprogramming beside it would take seconds. */
const MOST_TOKENS = 1000;

const isConstant = (token: Token | undefined): boolean =>
  token?.kind === "number" || token?.text === "true" || token?.text === "false";

/** Expands each macro by its first definition. Undefined past a limit, which no part of the idiom comes near. */
export function expandInTree(project: Project, tokens: readonly Token[], own?: Define): Token[] | undefined {
  try {
    return expand(tokens, (name) => (name === own?.name ? own : project.macros.definitions(name)[0]), MOST_TOKENS);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    if (own) project.bounds.note("tester-expansion", own.file.path);
    return undefined;
  }
}

/** The condition that a tester makes of a switch with this value. Undefined where it is a syntax error. */
export function conditionFor({ expansion, slots }: Tester, value: readonly Token[]): Expression | undefined {
  const isSlot = ({ text }: Token): boolean => slots.some(({ position }) => text.includes(`$${position}$`));
  try {
    const parsed = parseExpression(expansion.flatMap((token) => (isSlot(token) ? value : token)));
    return parsed instanceof ParseFailure ? undefined : parsed;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function slotsIn(expansion: readonly Token[]): Slot[] {
  const slots = new Map<string, Slot>();
  for (const [at, { text }] of expansion.entries()) {
    const [, prefix = "", position, suffix = ""] = MARKED.exec(text) ?? [];
    const before = expansion[expansion[at - 1]?.text === ")" ? at - 2 : at - 1];
    if (position !== undefined && (isConstant(before) || isConstant(expansion[at + 1]))) {
      slots.set(text, { position: Number(position), prefix, suffix });
    }
  }
  return [...slots.values()];
}

function asTester(project: Project, definition: Define): Tester | undefined {
  const { name, parameters } = definition;
  if (!parameters?.length) return undefined;
  const call = tokenize(`${name}(${parameters.map((_, position) => `$${position}$`).join(",")})`);
  const expansion = expandInTree(project, call, definition) ?? [];
  const tester = { name, slots: slotsIn(expansion), definition, expansion };
  return tester.slots.length > 0 && SAMPLE_VALUES.some((value) => conditionFor(tester, value)) ? tester : undefined;
}

/** The testers that the tree defines: those that a condition calls, and those that nothing calls yet. */
export function findTesters(project: Project, called: readonly string[]): Map<string, Tester> {
  const defined = definedNamesIn(project);
  const homes = project.sources.filter((file, number) =>
    defined[number]!.testerRows.some((row) => asTester(project, file.directiveAt(row) as Define)),
  );
  const candidates = new Set([
    ...homes.flatMap(({ defines }) => defines),
    ...called.flatMap((name) => project.macros.definitions(name)),
  ]);
  const testers = new Map<string, Tester>();
  for (const definition of candidates) {
    const tester = testers.has(definition.name) ? undefined : asTester(project, definition);
    if (tester) testers.set(tester.name, tester);
  }
  return testers;
}

/** What to pass a tester of one switch so that it reads this one. Undefined if it cannot. */
export function argumentFor({ slots }: Tester, switchName: string): string | undefined {
  const { prefix, suffix } = slots[0]!;
  const fits = slots.length === 1 && switchName.startsWith(prefix) && switchName.endsWith(suffix);
  return (fits && switchName.slice(prefix.length, switchName.length - suffix.length)) || undefined;
}
