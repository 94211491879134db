import type { Branch, MacroTest } from "./directive.ts";
import { walk, type CallExpression } from "./expression.ts";
import type { Token } from "./lexer.ts";

const FORMS = { defined: "defined", name: "value", call: "call" } as const;

function argumentNames(call: CallExpression): Token[] {
  return call.arguments.flat().filter(({ kind, text }) => kind === "identifier" && text !== "defined");
}

export function addMacroTests(branch: Branch, tests: MacroTest[]): void {
  const { condition, file } = branch;
  if (!condition) return;
  walk(condition, (leaf, parent) => {
    if (!("token" in leaf)) return;
    tests.push({ name: leaf.token.text, token: leaf.token, branch, file, form: FORMS[leaf.kind], leaf, parent });
    if (leaf.kind !== "call") return;
    for (const token of argumentNames(leaf)) {
      tests.push({ name: token.text, token, branch, file, form: "argument", leaf, parent });
    }
  });
}

export function macroTestsOf(branch: Branch): MacroTest[] {
  const tests: MacroTest[] = [];
  addMacroTests(branch, tests);
  return tests;
}
