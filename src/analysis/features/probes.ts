import { PROBE_OPERATORS, probeOperator, type ProbeOperator } from "../../knowledge/probes.ts";
import type { Define, MacroTest, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { readArguments } from "../../syntax/parser.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

const DEEPEST_WRAPPING = 4;

/** That calling a name hands the argument at `position` to a `__has_*` operator. */
interface Forwarding {
  readonly operator: ProbeOperator;
  readonly position: number;
}

/** A condition that puts a question to an operator, directly or through a wrapper. */
export interface Probe {
  readonly file: SourceFile;
  readonly test: MacroTest;
  /** More than one where a wrapper asks several, or a different one on each compiler. */
  readonly operators: readonly ProbeOperator[];
  /** Never empty. */
  readonly argument: readonly Token[];
}

function forwardedBy({ body, parameters }: Define, inner: (name: string) => readonly Forwarding[]): Forwarding[] {
  // `#define HAS_INCLUDE __has_include`
  if (!parameters) return body.length === 1 ? [...inner(body[0]!.text)] : [];
  return body.flatMap(({ kind, text }, at) => {
    if (kind !== "identifier" || body[at + 1]?.text !== "(" || body[at - 1]?.text === "##") return [];
    return inner(text).flatMap(({ operator, position }) => {
      const argument = readArguments(body, at + 1)?.arguments[position];
      const passed = argument?.length === 1 ? parameters.indexOf(argument[0]!.text) : -1;
      return passed < 0 ? [] : [{ operator, position: passed }];
    });
  });
}

/** Finds nothing unless the name is an operator, or a macro that some definition makes a wrapper of one. */
const forwardingFinder = memoize(({ macros }: Project) => {
  let find = (name: string): readonly Forwarding[] => {
    const operator = probeOperator(name);
    return operator ? [{ operator, position: 0 }] : [];
  };
  // One layer for each level of wrapping, so that macros which call each other cannot loop.
  for (let depth = 0; depth < DEEPEST_WRAPPING; depth++) {
    const inner = find;
    find = memoizeByKey((name: string) => {
      if (probeOperator(name) || !macros.mayHaveDirective(name)) return inner(name);
      const all = macros.definitions(name).flatMap((define) => forwardedBy(define, inner));
      return [...new Map(all.map((one) => [`${one.operator.name} ${one.position}`, one])).values()];
    });
  }
  return find;
});

/** Every probe in the tree's conditions. */
export const probesOf = memoize((project: Project): readonly Probe[] => {
  const callees = new Set(PROBE_OPERATORS.map(({ name }) => name));
  for (const [name, tests] of project.macros.expanded) if (tests.some(({ form }) => form === "call")) callees.add(name);
  return [...callees].flatMap((callee) => {
    const forwardings = forwardingFinder(project)(callee);
    const position = forwardings[0]?.position;
    if (position === undefined) return [];
    const operators = forwardings.filter((one) => one.position === position).map(({ operator }) => operator);
    return project.macros.tests(callee).flatMap((test) => {
      const argument = test.form === "call" && test.leaf.kind === "call" ? test.leaf.arguments[position] : undefined;
      return argument?.length ? [{ file: test.file, test, operators, argument }] : [];
    });
  });
});
