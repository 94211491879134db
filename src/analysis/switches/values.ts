import type { Define } from "../../syntax/directive.ts";
import { tokenize, type Token } from "../../syntax/lexer.ts";
import { operatorOf, readArguments } from "../../syntax/parser.ts";
import { getOrCreate } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { conditionFor, expandInTree, type Tester } from "./testers.ts";

const LONGEST_ALIAS_CHAIN = 64;
const HOPS_TO_AN_OPERATOR = 8;

/** The name that a macro is defined as, if its body is one name. */
export function aliasOf({ body, parameters }: Define): string | undefined {
  return !parameters && body.length === 1 && body[0]!.kind === "identifier" ? body[0]!.text : undefined;
}

/** `USE_IF(...)` makes an operator of any condition. A fault inside that condition is a mistake of its own. */
function withoutArguments(body: readonly Token[]): readonly Token[] {
  const call = body[0]?.kind === "identifier" && body[1]?.text === "(" ? readArguments(body, 1) : undefined;
  const isCondition = call?.close === body.length - 1 && call.arguments.length === 1 && body.length > 4;
  return isCondition ? [body[0]!, ...tokenize("(1)")] : body;
}

/** Tells the definitions that a tester can read from those that make it a syntax error. */
export class SwitchValues {
  private readonly byName = new Map<string, boolean>();
  private readonly byDefinition = new Map<Define, boolean>();
  private depth = 0;

  constructor(
    private readonly project: Project,
    private readonly testers: readonly Tester[],
    /** On and off tokens that a dependency defines. */
    outsideTokens: Iterable<string>,
  ) {
    for (const token of outsideTokens) this.byName.set(token, true);
  }

  /** Whether it is an operator such as `+` or `&&!`, a macro that makes one, or the name of either. */
  isValid(define: Define): boolean {
    return getOrCreate(this.byDefinition, define, () => {
      const alias = aliasOf(define);
      if (alias !== undefined && operatorOf(define.body[0]) === "") return this.hasValid(alias);
      if (define.parameters || !this.mayStartWithOperator(define)) return false;
      const value = expandInTree(this.project, withoutArguments(define.body));
      return value !== undefined && this.testers.some((tester) => conditionFor(tester, value));
    });
  }

  /** A look at the first token alone, which spares expanding every constant and function in a file. */
  private mayStartWithOperator({ body: [first] }: Define, hops = HOPS_TO_AN_OPERATOR): boolean {
    if (first?.kind !== "identifier") return !first || (first.kind === "punctuator" && first.text !== "(");
    const [inner] = this.project.macros.definitions(first.text);
    return inner ? hops > 0 && this.mayStartWithOperator(inner, hops - 1) : operatorOf(first) !== "";
  }

  /** Whether some definition of the name is valid. */
  hasValid(name: string): boolean {
    const known = this.byName.get(name);
    if (known !== undefined || this.depth > LONGEST_ALIAS_CHAIN) return known ?? true;
    // Macros that are defined as each other have no value.
    this.byName.set(name, false);
    this.depth++;
    const found = this.project.macros.definitions(name).some((define) => this.isValid(define));
    this.depth--;
    this.byName.set(name, found);
    return found;
  }
}
