import { probeOperator } from "../../knowledge/probe-operators.ts";
import type { Define, MacroTest } from "../../syntax/directive.ts";
import { expand, type Macro } from "../../syntax/expansion.ts";
import { spell, tokenize, type Token } from "../../syntax/lexer.ts";
import { LimitError } from "../../syntax/limits.ts";
import { append, memoize, memoizeByKey } from "../../index/memo.ts";
import { hasSource, isOffered } from "../../index/name-origin.ts";
import type { Project } from "../../index/project.ts";
import { definedNamesIn } from "../spelling/defined-names.ts";
import { switchesOf } from "./switches.ts";
import { aliasOf } from "./values.ts";

/** How a macro tests the name that it is given: `PIN_EXISTS(X)` tests `X_PIN`. */
export interface TestedArgument {
  readonly prefix: string;
  readonly suffix: string;
  /** The name is gone from the expansion, as with `IS_ENABLED`, so a typo is silent in ordinary code too. */
  readonly isHidden: boolean;
}

/** The testers of Linux, Zephyr and RIOT, which modules and applications use without having them in the tree. */
const SDK_TESTERS = new Set(
  "IS_ENABLED IS_BUILTIN IS_MODULE IS_REACHABLE COND_CODE_0 COND_CODE_1 IF_ENABLED IF_DISABLED IS_ACTIVE IS_USED".split(
    " ",
  ),
);
const AS_IT_IS: TestedArgument = { prefix: "", suffix: "", isHidden: true };
const MARK = "$name$";
const MARKED = /^(\w*)\$name\$(\w*)$/;
/** The two ways to turn an option on. */
const ON = ["1", ""].map((body): Macro => ({ parameters: undefined, isVariadic: false, body: tokenize(body) }));
/** A tester expands through a few hundred. Anything longer is metaprogramming. */
const TOKENS_OF_A_TESTER = 1500;

function affixesOf(marked: string | undefined, isHidden: boolean): TestedArgument | undefined {
  const match = MARKED.exec(marked ?? "");
  return match ? { prefix: match[1]!, suffix: match[2]!, isHidden } : undefined;
}

/** The marked name that an expansion evaluates. One that it hands to an unknown macro or an operator is none. */
function leftIn(expansion: readonly Token[]): TestedArgument | undefined {
  const callees: string[] = [];
  const found: TestedArgument[] = [];
  for (const [at, { text }] of expansion.entries()) {
    const before = expansion[at - 1];
    if (text === "(") callees.push(before?.kind === "identifier" && before.text !== "defined" ? before.text : "");
    if (text === ")") callees.pop();
    const callee = callees.findLast((name) => name !== "");
    const tested = affixesOf(text, callee !== undefined);
    if (tested && (callee === undefined || SDK_TESTERS.has(callee))) found.push(tested);
  }
  return found.find(({ prefix, suffix }) => prefix + suffix === "") ?? found[0];
}

/** Expands a call with a marked argument. If the mark vanishes, the macro tests it where defining it changes the result. */
function byExpansion(
  { macros, bounds }: Project,
  { name, parameters, file }: Define,
  position: number,
): TestedArgument | undefined {
  const call = tokenize(`${name}(${parameters!.map((_, at) => (at === position ? MARK : `$${at}$`)).join()})`);
  const lookedUp = new Set<string>();
  const expandWith = (defined?: string, as?: Macro): Token[] =>
    expand(
      call,
      (other) => {
        if (other.includes(MARK)) lookedUp.add(other);
        return other === defined ? as : other.includes("$") ? undefined : macros.definitions(other)[0];
      },
      TOKENS_OF_A_TESTER,
    );
  try {
    const expansion = expandWith();
    if (expansion.some(({ text }) => text.includes(MARK))) return leftIn(expansion);
    const [first] = lookedUp;
    const matters = first !== undefined && ON.some((on) => spell(expandWith(first, on)) !== spell(expansion));
    return matters ? affixesOf(first, true) : undefined;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    bounds.note("tester-expansion", file.path);
    return undefined;
  }
}

const soleName = ([first, second]: readonly Token[]): Token | undefined =>
  first?.kind === "identifier" && !second && /[A-Z]|^_/.test(first.text) ? first : undefined;

/** A macro from outside the tree is a tester if conditions mostly give it the names of macros. */
function isGivenMacros(project: Project, callee: string): boolean {
  const given = project.macros.tests(callee).flatMap(({ leaf }) => (leaf.kind === "call" ? leaf.arguments : []));
  const names = [...new Set(given.flatMap((argument) => soleName(argument)?.text ?? []))];
  const known = names.filter((name) => hasSource(project, name) || isOffered(project, name));
  return known.length > 0 && 2 * known.length >= names.length;
}

function argumentsTestedBy(project: Project, callee: string): (position: number) => TestedArgument | undefined {
  if (SDK_TESTERS.has(callee)) return (position) => (position === 0 ? AS_IT_IS : undefined);
  if (probeOperator(callee) || switchesOf(project).isTester(callee)) return () => undefined;
  const [first] = project.macros.definitions(callee);
  const alias = first && aliasOf(first);
  const define = alias === undefined ? first : project.macros.definitions(alias)[0];
  if (!define) {
    const tested = isGivenMacros(project, callee) ? AS_IT_IS : undefined;
    return () => tested;
  }
  const count = define.parameters?.length ?? 0;
  const ofParameter = memoizeByKey((at: number) => (at < count ? byExpansion(project, define, at) : undefined));
  return (position) => ofParameter(define.isVariadic ? Math.min(position, count - 1) : position);
}

const testersOf = memoize((project: Project) => memoizeByKey((callee: string) => argumentsTestedBy(project, callee)));

/** Undefined unless the macro tests this argument as a name. Testers of switches have rules of their own. */
export function testedArgument(project: Project, callee: string, position: number): TestedArgument | undefined {
  return testersOf(project)(callee)(position);
}

function callsInConditions({ macros }: Project): MacroTest[] {
  return [...macros.expanded.values()].flatMap((tests) => tests.filter(({ form }) => form === "call"));
}

/** The tests that conditions make through a macro's argument, by the name with what the macro pastes on. */
export const argumentTestsOf = memoize((project: Project): ReadonlyMap<string, readonly MacroTest[]> => {
  const tests = new Map<string, MacroTest[]>();
  for (const call of callsInConditions(project)) {
    for (const [position, argument] of call.leaf.kind === "call" ? call.leaf.arguments.entries() : []) {
      const token = soleName(argument);
      const tested = token && testedArgument(project, call.name, position);
      if (!tested) continue;
      const name = testedName(project, token.text, tested);
      append(tests, name, { ...call, name, token, form: "argument" });
    }
  }
  return tests;
});

/** An argument that is itself a macro with a value may be expanded before anything is pasted on it. */
export function testedName(project: Project, argument: string, { prefix, suffix }: TestedArgument): string {
  const pasted = prefix + argument + suffix;
  return hasSource(project, argument) && !hasSource(project, pasted) ? argument : pasted;
}

/** The macros that hide their first argument: those that conditions call, and those beside the idiom's placeholder. */
export const hidingTestersOf = memoize((project: Project): readonly string[] => {
  const defined = definedNamesIn(project);
  const homes = project.sources.filter((_, number) => defined[number]!.hasPlaceholder);
  const candidates = new Set([
    ...SDK_TESTERS,
    ...callsInConditions(project).map(({ name }) => name),
    ...homes.flatMap(({ defines }) => defines.flatMap(({ name, parameters }) => (parameters ? name : []))),
  ]);
  return [...candidates].filter((name) => project.macros.isUsed(name) && testedArgument(project, name, 0)?.isHidden);
});
