import type { Branch, MacroTest } from "../../syntax/directive.ts";
import { expand } from "../../syntax/expansion.ts";
import { isComparison } from "../../syntax/expression.ts";
import { spell, tokenize, type Token } from "../../syntax/lexer.ts";
import { ParseFailure, operatorOf, parseExpression } from "../../syntax/parser.ts";
import type { Project } from "../../index/project.ts";
import { hasSource } from "../../index/name-origin.ts";
import { replace, type Span } from "../../diagnostics/ranges.ts";
import type { Problem } from "../../diagnostics/rule.ts";
import { code } from "../../diagnostics/wording.ts";
import { bodyOf } from "../conditions/macro-references.ts";
import { stopsTheBuild } from "../consequence/block-effect.ts";
import { fixFor, isNearDefined, parses, repairCondition, spellingOf, withDefined, type Repair } from "./repairs.ts";

const STARTS_CONDITION = new Set(["if", "ifdef", "ifndef"]);
const HEX_WITHOUT_ZERO = /^[oO]?x\d[\da-fA-F]{3,}[uUlL]*$/;
const BARE_ELSE = /^\s*#\s*else\s*(?:$|\/\/)/;

const spanOf = (tokens: readonly Token[]): Span | undefined => tokens[0] && { first: tokens[0], last: tokens.at(-1)! };

function withRepair(
  project: Project,
  branch: Branch,
  repair: Repair | undefined,
  otherwise: string,
): Pick<Problem, "help" | "fix"> {
  return repair
    ? { help: `write ${code(spellingOf(repair))}`, fix: fixFor(project, branch, repair) }
    : { help: otherwise };
}

/** `#else if X`. A bare label, as in `#else WIN32`, is old style and does no harm. */
function faultOfElse(project: Project, branch: Branch): Problem | undefined {
  const tokens = branch.tokens.slice(branch.tokens[0]!.text === "#" ? 1 : 0);
  const [first, ...rest] = tokens;
  const isKeyword = STARTS_CONDITION.has(first?.text ?? "");
  if (!first || !(isKeyword ? rest.length > 0 : first.text === "defined")) return undefined;
  const repair = first.text.endsWith("def")
    ? repairIfdef(`el${first.text}`, rest)
    : { keyword: "elif", condition: spell(isKeyword ? rest : tokens), confident: isKeyword };
  if (!first.text.endsWith("def") && !parses(tokenize(repair!.condition))) return undefined;
  return {
    at: branch,
    span: spanOf(branch.tokens),
    severity: isKeyword ? "error" : "warning",
    message: "`#else` takes no condition: this one is ignored, and the branch is taken whenever no earlier one is",
    // With a condition on the last branch, a configuration that got here may be left with none.
    ...withRepair(
      project,
      branch,
      repair && { ...repair, confident: false },
      "write `#elif`, with `defined()` around each name",
    ),
  };
}

function repairIfdef(kind: string, tokens: readonly Token[]): Repair | undefined {
  const keyword = kind.replace(/n?def$/, "");
  const [first, ...rest] = tokens;
  if (tokens.length === 3 && first!.text === "(" && rest[0]!.kind === "identifier" && rest[1]!.text === ")") {
    return { keyword: kind, condition: rest[0]!.text, confident: true };
  }
  const names = withDefined(tokens);
  if (!parses(tokenize(names)) || tokens.some(({ text }) => text === "," && !names.includes("("))) return undefined;
  if (!kind.endsWith("ndef")) return { keyword, condition: names, confident: true };
  // Nothing says whether the "not" of `#ifndef A && B` is meant for B too.
  const isBare = (token: Token, at: number): boolean =>
    /^(?:&&|\|\|)$/.test(operatorOf(rest[at - 1])) &&
    names.includes(`defined(${token.text})`) &&
    token.text !== first!.text;
  if (rest.some(isBare)) return undefined;
  const negatesFirst = names.startsWith("defined") || rest[0]?.text === "(" || first!.text === "(";
  return { keyword, condition: negatesFirst ? `!${names}` : `!(${names})`, confident: false };
}

function faultOfIfdef(project: Project, branch: Branch): Problem {
  const { kind, tokens, failure } = branch;
  const directive = code(`#${kind}`);
  if (failure) {
    const message = `${directive} takes a bare name, so this does not compile in a configuration that reaches it`;
    return {
      at: branch,
      span: spanOf(tokens),
      message,
      ...withRepair(project, branch, repairIfdef(kind, tokens), "give it one name"),
    };
  }
  const [name, ...rest] = tokens as [Token, ...Token[]];
  const place = { at: branch, span: spanOf(rest), name: name.text };
  const isGlued = !rest[0]!.spaceBefore && /^[-.+]/.test(rest[0]!.text);
  if (isGlued || !(name.text === "defined" || (operatorOf(rest[0]) !== "" && rest.length > 1))) {
    const message = `${directive} reads only ${code(name.text)}, and compilers warn of what follows it`;
    return { ...place, severity: "warning", message, help: "give it one name, and put any remark in a comment" };
  }
  // `#ifdef MAX(a, b)` still asks what was meant. `#ifdef __has_include(<x>)` does not.
  const isSignature = rest[0]!.text === "(" && name.text !== "defined" && !name.text.startsWith("__has_");
  const repair = isSignature ? { keyword: kind, condition: name.text, confident: false } : repairIfdef(kind, tokens);
  return {
    ...place,
    severity: isSignature ? "warning" : "error",
    message: `${directive} only asks whether ${code(name.text)} is defined, and ignores ${code(spell(rest))}`,
    ...withRepair(project, branch, repair, "use `#if`, with `defined()` or `!defined()` for each name"),
  };
}

/**
 * Whether the condition still fails once its macros are expanded, as `#if 1 SWITCH 1` does not. It is `open` where the
 * expansion cannot be finished: a macro may be an operator by another of its definitions, or is called and has none.
 */
function failsOnceExpanded({ macros }: Project, { tokens }: Branch): boolean | "open" {
  let isOpen = false;
  const expanded = expand(tokens, (name) => {
    const definitions = macros.definitions(name);
    isOpen ||= definitions.length > 1 && definitions.some((define) => !bodyOf(define));
    return definitions[0];
  });
  const failure = parseExpression(expanded);
  if (!(failure instanceof ParseFailure)) return false;
  const at = failure.token ? expanded.indexOf(failure.token) : -1;
  const isCall = failure.token?.kind === "identifier" && expanded[at + 1]?.text === "(";
  return isOpen || (isCall && !/^(?:defined$|__has_)/.test(failure.token.text)) ? "open" : true;
}

function faultOfCondition(project: Project, branch: Branch): Problem | undefined {
  const { kind, tokens } = branch;
  const { token, reason } = branch.failure!;
  // `#if #cpu(x86)` is an assertion, an old extension of GCC's.
  if (token?.text === "#" && tokens[tokens.indexOf(token) + 2]?.text === "(") return undefined;
  // Some assemblers preprocess headers themselves, and `;` starts their comments.
  if (token?.text === ";" && token !== tokens.at(-1)) return undefined;
  const repair = repairCondition(branch);
  const fails = failsOnceExpanded(project, branch);
  if (!fails || (fails === "open" && !repair?.confident)) return undefined;
  const mayBeOperator =
    token?.kind === "identifier" && token.text !== "defined" && !repair && !hasSource(project, token.text);
  const fault =
    tokens.length === 0 ? `${code(`#${kind}`)} has no condition` : `this condition does not parse (${reason})`;
  return {
    at: branch,
    span: token ?? tokens.at(-1),
    // Where an `#error` follows, only compilers that evaluate the conditions of skipped branches fare worse.
    severity: mayBeOperator || (tokens.length === 0 && stopsTheBuild(branch)) ? "warning" : "error",
    message: `${fault}, which is an error in any configuration that evaluates it`,
    ...withRepair(
      project,
      branch,
      repair,
      "write an integer expression, with `\\` at the end of each line that it continues from",
    ),
  };
}

/** What a word stands for where it parses as a macro but was meant as syntax: `define(X)`, `x0102`. */
function syntaxMeantBy({ name, form, parent }: MacroTest): string | undefined {
  if (form === "call") return isNearDefined(name) ? "defined" : undefined;
  const isCompared = form === "value" && parent?.kind === "binary" && isComparison(parent.operator);
  return isCompared && HEX_WITHOUT_ZERO.test(name) ? name.replace(/^[oO]?/, "0") : undefined;
}

/** A cheap first look at a tested name. */
export function mayBeMistypedSyntax(name: string): boolean {
  return HEX_WITHOUT_ZERO.test(name) || (name.length <= "defined".length + 1 && isNearDefined(name));
}

function mistypedSyntax(project: Project, test: MacroTest): Problem[] {
  const { name, token, branch, form } = test;
  const suggestion = syntaxMeantBy(test);
  if (suggestion === undefined || hasSource(project, name)) return [];
  const effect = form === "call" ? "this does not compile in a configuration that evaluates it" : "it counts as 0";
  const fix = {
    description: `write ${code(suggestion)}`,
    edits: [replace(branch, token, suggestion)],
    confident: true,
  };
  const message = `${code(name)} is read as an undefined macro, so ${effect}`;
  return [{ at: branch, span: token, name, suggestion, message, help: fix.description, fix }];
}

/** Whether a branch has too few or too many tokens for its keyword, or the wrong ones. */
export function isMisshapen(branch: Branch): boolean {
  const { kind, failure } = branch;
  // Nothing else has tokenized an `#else`, and nearly all are bare.
  if (kind === "else") return !BARE_ELSE.test(branch.text) && branch.tokens.length > 0;
  return failure !== undefined || (kind !== "if" && kind !== "elif" && branch.tokens.length > 1);
}

export function faultsOf(project: Project, branch: Branch): Problem[] {
  if (!isMisshapen(branch)) return branch.tests.flatMap((test) => mistypedSyntax(project, test));
  const { kind } = branch;
  const fault =
    kind === "else"
      ? faultOfElse(project, branch)
      : kind.endsWith("def")
        ? faultOfIfdef(project, branch)
        : faultOfCondition(project, branch);
  return fault ? [fault] : [];
}
