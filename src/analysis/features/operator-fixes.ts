import { flatten, type Expression } from "../../syntax/expression.ts";
import type { MacroTest } from "../../syntax/directive.ts";
import type { Project } from "../../index/project.ts";
import type { Fix } from "../../diagnostics/diagnostic.ts";
import { insertAfter, insertBefore, leadOf, replace, textOf } from "../../diagnostics/ranges.ts";
import { code } from "../../diagnostics/wording.ts";
import { outermostIf } from "./version-header.ts";

/** Splits `#if defined(OP) && REST` into two conditionals. With an `#else`, that would lose the case of no operator. */
export function nestedGuard({ branch, name }: MacroTest): Fix | undefined {
  const { condition, conditional } = branch;
  if (!condition || !conditional.endif || conditional.branches.at(-1) !== branch) return undefined;
  const isGuard = (part: Expression): boolean =>
    (part.kind === "defined" || part.kind === "name") && part.token.text === name;
  const parts = flatten(condition, "and");
  const rest = parts.filter((part) => !isGuard(part)).map((part) => textOf(branch, part));
  if (rest.length === parts.length || rest.length === 0) return undefined;
  const lead = leadOf(branch);
  return {
    description: `test for ${code(name)} in a conditional of its own`,
    edits: [
      replace(branch, condition, `defined(${name})\n${lead}if ${rest.join(" && ")}`),
      insertAfter(conditional.endif, [`${leadOf(conditional.endif)}endif`]),
    ],
    confident: true,
  };
}

/** Defines the operator as 0 where it is missing. */
export function shim(project: Project, { branch, name }: MacroTest): Fix {
  const first = outermostIf(branch);
  const lines = [`ifndef ${name}`, `define ${name}(x) 0`, "endif"].map((line) => leadOf(first) + line);
  // A shim makes `#ifdef OP` true everywhere, which turns off whatever stood in its `#else`.
  const isUnaffected = ({ form, parent }: MacroTest): boolean =>
    form !== "defined" ||
    (parent?.kind === "and" && parent.operands.some((part) => part.kind === "call" && part.token.text === name));
  return {
    description: `define ${code(name)} as 0 where it is missing`,
    edits: [insertBefore(first, lines)],
    confident: project.macros.tests(name).every(isUnaffected),
  };
}
