import type { Token } from "./lexer.ts";
import { LIMITS, LimitError } from "./limits.ts";
import { substitute, tooManyTokens, withSpace, type Macro } from "./substitution.ts";

export { substitute, type Macro };

/** A name that was read during its own macro's expansion. It never expands, wherever it is passed. */
interface Painted extends Token {
  readonly isPainted?: boolean;
}

const painted = ({ kind, text, start, end, spaceBefore }: Token): Painted => ({
  kind,
  text,
  start,
  end,
  spaceBefore,
  isPainted: true,
});

/** What is still to be read, last first. A name marks the end of that macro's expansion. */
type Pending = (Painted | string)[];

/**
 * Expands as GCC and Clang do: a macro is disabled until its expansion has been read to the end, and only a name that
 * is read meanwhile is lost. So an argument may call the macro again on a later scan, which deferred recursion needs.
 */
class Expander {
  private readonly disabled = new Set<string>();

  constructor(
    private readonly lookUp: (name: string) => Macro | undefined,
    private budget: number,
  ) {}

  expand(input: readonly Token[], depth: number): Token[] {
    if (depth > LIMITS.expressionDepth) {
      throw new LimitError(`macro calls nest more than ${LIMITS.expressionDepth} deep`);
    }
    const pending: Pending = input.toReversed();
    const output: Token[] = [];
    let hasSpace = false;
    for (let next = this.read(pending); next; next = this.read(pending)) {
      const token: Painted = hasSpace ? withSpace(next, true) : next;
      const isOperandOfDefined = output.at(output.at(-1)?.text === "(" ? -2 : -1)?.text === "defined";
      const mayExpand = token.kind === "identifier" && !token.isPainted && !isOperandOfDefined;
      const macro = mayExpand ? this.lookUp(token.text) : undefined;
      const given = macro?.parameters ? this.readArguments(pending) : [];
      hasSpace = false;
      if (!macro || !given) {
        output.push(token);
        continue;
      }
      const body = substitute(macro, given, (argument) => this.expand(argument, depth + 1));
      this.spend(body.length + 1);
      this.disabled.add(token.text);
      pending.push(token.text);
      for (let at = body.length - 1; at >= 0; at--) pending.push(at > 0 ? body[at]! : withSpace(body[0]!, false));
      hasSpace = token.spaceBefore;
    }
    return output;
  }

  private read(pending: Pending): Painted | undefined {
    let next = pending.pop();
    for (; typeof next === "string"; next = pending.pop()) this.disabled.delete(next);
    return next && !next.isPainted && this.disabled.has(next.text) ? painted(next) : next;
  }

  /** Undefined, with nothing read, where no whole call follows. */
  private readArguments(pending: Pending): Token[][] | undefined {
    const close = this.findClose(pending);
    if (close === undefined) return undefined;
    const given: Token[][] = [[]];
    this.read(pending);
    for (let depth = 0, token = this.read(pending)!; pending.length > close; token = this.read(pending)!) {
      if (token.text === "(") depth++;
      else if (token.text === ")") depth--;
      if (token.text === "," && depth === 0) given.push([]);
      else given.at(-1)!.push(token);
    }
    return given;
  }

  private findClose(pending: Pending): number | undefined {
    for (let at = pending.length - 1, depth = 0; at >= 0; at--) {
      const token = pending[at]!;
      if (typeof token === "string") continue;
      if (token.text === "(") depth++;
      else if (depth === 0) return undefined;
      else if (token.text === ")" && --depth === 0) return at;
    }
    this.spend(pending.length);
    return undefined;
  }

  private spend(tokens: number): void {
    this.budget -= tokens;
    if (this.budget < 0) throw tooManyTokens();
  }
}

/** Expands the macros of a condition, leaving the operand of `defined` alone. It throws only a LimitError. */
export function expand(
  tokens: readonly Token[],
  lookUp: (name: string) => Macro | undefined,
  limit: number = LIMITS.expansionTokens,
): Token[] {
  return new Expander(lookUp, limit).expand(tokens, 0);
}
