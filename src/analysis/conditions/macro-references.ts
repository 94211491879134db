import { Branch, type Define, type Directive, type MacroTest, type SourceFile } from "../../syntax/directive.ts";
import { operandsOf, type Expression, type Leaf } from "../../syntax/expression.ts";
import { LimitError } from "../../syntax/limits.ts";
import { ParseFailure, parseExpression } from "../../syntax/parser.ts";
import { TRUE, allOf, not, type Formula } from "./formula.ts";
import type { Conditions } from "./conditions.ts";
import { append, concatenated, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Focus } from "../../diagnostics/focus.ts";

/** Each operand of a run is judged against all the others, so the cost is the square of this. */
const MOST_OPERANDS = 100;

/** A place where a name is read: in a condition, or in the body of a macro that some condition expands. */
export interface MacroReference {
  readonly file: SourceFile;
  readonly at: Branch | Define;
  readonly leaf: Leaf;
  /** The expressions around the leaf, innermost first. */
  readonly around: readonly Expression[];
}

interface Expansions {
  /** Each definition that a condition may expand, with a test that does so. */
  readonly expandedBy: ReadonlyMap<Define, MacroTest>;
  /** Those of them whose body has a name. */
  readonly bodiesWith: ReadonlyMap<string, readonly Define[]>;
}

export const expansionsOf = memoize(({ macros }: Project): Expansions => {
  const reached = new Map<string, MacroTest>();
  for (const [name, tests] of macros.expanded) {
    const test = tests.find(({ form }) => form !== "defined");
    if (test) reached.set(name, test);
  }
  const expandedBy = new Map<Define, MacroTest>();
  const bodiesWith = new Map<string, Define[]>();
  for (const [name, test] of reached) {
    for (const define of macros.mayHaveDirective(name) ? macros.definitions(name) : []) {
      expandedBy.set(define, test);
      for (const { kind, text } of define.body) {
        if (kind !== "identifier" || define.parameters?.includes(text)) continue;
        if (bodiesWith.get(text)?.at(-1) !== define) append(bodiesWith, text, define);
        if (!reached.has(text)) reached.set(text, test);
      }
    }
  }
  return { expandedBy, bodiesWith };
});

/** A macro's body, if it is an expression by itself. */
export const bodyOf = memoize((define: Define): Expression | undefined => {
  try {
    const parsed = parseExpression(define.body);
    return parsed instanceof ParseFailure ? undefined : parsed;
  } catch (error) {
    // The reasoner reports the limit, at the condition that expands the macro.
    if (error instanceof LimitError) return undefined;
    throw error;
  }
});

export const referencesIn = memoize((at: Branch | Define): ReadonlyMap<string, readonly MacroReference[]> => {
  const references = new Map<string, MacroReference[]>();
  const visit = (node: Expression, around: readonly Expression[]): void => {
    if ("token" in node) return append(references, node.token.text, { file: at.file, at, leaf: node, around });
    const inner = [node, ...around];
    for (const operand of operandsOf(node)) visit(operand, inner);
  };
  const root = at instanceof Branch ? at.condition : bodyOf(at);
  if (root) visit(root, []);
  return references;
});

/** Where the focus reads a name's value, or calls it. */
export function referencesTo(focus: Focus, name: string): MacroReference[] {
  const directives = new Set<Branch | Define>();
  for (const { form, branch } of focus.tested.get(name) ?? []) if (form !== "defined") directives.add(branch);
  for (const define of expansionsOf(focus.project).bodiesWith.get(name) ?? []) directives.add(define);
  return [...directives]
    .flatMap((at) => (focus.has(at.file) && referencesIn(at).get(name)) || [])
    .filter(({ leaf }) => leaf.kind !== "defined");
}

/** These names, and the macros that conditions expand to one of them at any depth. */
export function withWrappers(project: Project, names: Iterable<string>): Set<string> {
  const { bodiesWith } = expansionsOf(project);
  const found = new Set(names);
  for (const name of found) for (const define of bodiesWith.get(name) ?? []) found.add(define.name);
  return found;
}

/** Where the preprocessor looks at a directive, within its file. */
export function contextOf(conditions: Conditions, at: Directive): Formula {
  return at instanceof Branch ? conditions.evaluated(at) : conditions.presence(at);
}

/** The directives inside all the branches of a branch's conditional. */
export function wholeConditional({ file, conditional: { branches } }: Branch): Directive[] {
  return file.directivesBetween(branches[0]!.row + 1, branches.at(-1)!.endRow);
}

/** The conditions inside all the branches of a branch's conditional, and those of the branches themselves. */
export function testsWithin(branch: Branch): MacroTest[] {
  const inner = wholeConditional(branch).filter((directive) => directive instanceof Branch);
  return concatenated([branch.conditional.branches[0]!, ...inner].map(({ tests }) => tests));
}

/** Whether a line of the file is inside any branch of a branch's conditional. */
export function governsLine({ conditional: { branches } }: Branch, line: number): boolean {
  return line > branches[0]!.line && line < branches.at(-1)!.closingLine;
}

/** Where the truth of a part of a condition decides the whole. Undefined if it is used as a number, or in a very long run. */
export function whereDecisive(
  conditions: Conditions,
  { at, around }: MacroReference,
  part: Expression,
): Formula | undefined {
  const needs = [TRUE];
  let inner = part;
  for (const outer of around.slice(around.indexOf(part) + 1)) {
    if ("operands" in outer) {
      if (outer.operands.length > MOST_OPERANDS) {
        conditions.project.bounds.note("condition-operands", at.file.path);
        return undefined;
      }
      const others = outer.operands
        .filter((operand) => operand !== inner)
        .map((other) => conditions.truthOf(other, at));
      needs.push(allOf(outer.kind === "and" ? others : others.map(not)));
    } else if (outer.kind !== "unary" || outer.operator !== "!") return undefined;
    inner = outer;
  }
  return allOf(needs);
}
