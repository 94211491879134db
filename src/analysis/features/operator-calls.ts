import { PROBE_OPERATORS, probeOperator, type ProbeOperator } from "../../knowledge/probes.ts";
import type { Define, MacroTest, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { featureDefinitionsOf } from "./feature-definitions.ts";
import { groupBy } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

/** A macro whose body calls an operator. */
export interface BodyCall {
  readonly define: Define;
  readonly token: Token;
  readonly expansions: readonly MacroTest[];
}

/** What one file does with one operator. */
export interface OperatorUses {
  readonly file: SourceFile;
  readonly operator: ProbeOperator;
  readonly tests: readonly MacroTest[];
  readonly bodyCalls: readonly BodyCall[];
}

function bodyCallsOf(project: Project): BodyCall[] {
  return featureDefinitionsOf(project).flatMap(({ define, expansions }) =>
    define.body
      .filter(({ text }, at, body) => probeOperator(text) && (body.length === 1 || body[at + 1]?.text === "("))
      .map((token) => ({ define, token, expansions })),
  );
}

export function* operatorUsesOf(project: Project): Generator<OperatorUses> {
  const inBodies = groupBy(bodyCallsOf(project), ({ token }) => token.text);
  for (const operator of PROBE_OPERATORS) {
    const tests = groupBy(project.macros.tests(operator.name), ({ file }) => file);
    const bodyCalls = groupBy(inBodies.get(operator.name) ?? [], ({ define }) => define.file);
    for (const file of new Set([...tests.keys(), ...bodyCalls.keys()])) {
      yield { file, operator, tests: tests.get(file) ?? [], bodyCalls: bodyCalls.get(file) ?? [] };
    }
  }
}
