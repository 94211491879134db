import type { Define, Directive, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import { readArguments } from "../../syntax/parser.ts";
import type { Project } from "../../index/project.ts";
import type { Slot, Tester } from "./testers.ts";

/** One place where a tester is given a name, in a condition or in a macro's body. */
export interface SwitchRead {
  /** The macro that is read: the argument, with what the tester pastes on. */
  readonly name: string;
  readonly argument: Token;
  readonly tester: Tester;
  readonly slot: Slot;
  readonly at: Directive;
  readonly file: SourceFile;
}

function readsIn(at: Directive, tokens: readonly Token[], testers: ReadonlyMap<string, Tester>): SwitchRead[] {
  return tokens.flatMap(({ text }, position) => {
    const tester = testers.get(text);
    const call = tester && tokens[position + 1]?.text === "(" ? readArguments(tokens, position + 1) : undefined;
    if (!tester || !call) return [];
    return tester.slots.flatMap((slot) => {
      const [argument, ...more] = call.arguments[slot.position] ?? [];
      if (argument?.kind !== "identifier" || more.length > 0) return [];
      return { name: slot.prefix + argument.text + slot.suffix, argument, tester, slot, at, file: at.file };
    });
  });
}

function readsInBody(define: Define, testers: ReadonlyMap<string, Tester>): SwitchRead[] {
  return readsIn(define, define.body, testers).filter(({ argument }) => !define.parameters?.includes(argument.text));
}

export function findReads(project: Project, testers: ReadonlyMap<string, Tester>): SwitchRead[] {
  const names = [...testers.keys()];
  const branches = new Set(names.flatMap((name) => project.macros.tests(name).map(({ branch }) => branch)));
  const files = new Set(names.flatMap((name) => project.macros.filesUsing(name)));
  return [
    ...[...branches].flatMap((branch) => readsIn(branch, branch.tokens, testers)),
    ...[...files].flatMap(({ defines }) => defines.flatMap((define) => readsInBody(define, testers))),
  ];
}
