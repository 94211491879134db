import { UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../knowledge/toolchain-format.ts";
import type { Macro } from "../../syntax/expansion.ts";
import { spell, tokenize } from "../../syntax/lexer.ts";
import { hashName } from "../../syntax/name-hash.ts";
import { memoize } from "../../index/memo.ts";

const MOST_CAUSES = 3;

/** Why something cannot be decided. */
export interface Doubt {
  readonly kind: "doubt";
  /** Headers, as `<zlib.h>`, and macros. */
  readonly causes: readonly string[];
  /** Equal where two doubts would be settled the same way, whatever their causes turn out to be. */
  readonly signature: number;
  /** For a macro: it is defined, and only its value is in doubt. */
  readonly isDefined?: boolean;
}

/** What a name means at one point of a translation unit. */
export type Binding =
  | { readonly kind: "macro"; readonly macro: Macro; readonly isToolchains?: boolean }
  | { readonly kind: "undefined" }
  | Doubt;

export const UNDEFINED: Binding = { kind: "undefined" };

/** One object for each definition, since verdicts are shared where the bindings are the same. */
export const bindingOf = memoize((macro: Macro): Binding => ({ kind: "macro", macro }));

export const firstCauses = (causes: readonly string[]): string[] => [...new Set(causes)].slice(0, MOST_CAUSES);

export function doubtAbout(subject: string, causes: readonly string[], isDefined = false): Doubt {
  return { kind: "doubt", causes: firstCauses(causes), signature: hashName(subject), isDefined };
}

/** The doubt about something that is made of `subject` and these. */
export function jointDoubt(subject: string, doubts: readonly Doubt[], isDefined = false): Doubt {
  const causes = doubts.flatMap(({ causes }) => causes);
  return doubtAbout(`${subject} ${doubts.map(({ signature }) => signature).join()}`, causes, isDefined);
}

/** A definition without its name or layout. */
export const definitionText = memoize(({ parameters, isVariadic, body }: Macro): string => {
  const list = parameters?.map((name, at) =>
    isVariadic && at === parameters.length - 1 ? `${name.replace("__VA_ARGS__", "")}...` : name,
  );
  return `${list ? `(${list.join(", ")}) ` : ""}${spell(body)}`.trim();
});

/** `definition` is what follows the name in a `#define`, as the toolchain profiles record it. */
export function parseBinding(name: string, definition: string): Binding {
  if (definition === UNKNOWN_VALUE || definition === UNKNOWN_PRESENCE) {
    return doubtAbout(name, [name], definition === UNKNOWN_VALUE);
  }
  const list = /^\(([^)]*)\)/.exec(definition);
  const parameters = list?.[1]!.match(/[^,\s]+/g) ?? (list ? [] : undefined);
  const macro = {
    parameters: parameters?.map((parameter) => parameter.replace("...", "") || "__VA_ARGS__"),
    isVariadic: list?.[1]!.endsWith("...") ?? false,
    body: tokenize(definition.slice(list?.[0].length)),
  };
  return { kind: "macro", macro, isToolchains: true };
}

function signatureOf(binding: Binding): string {
  if (binding.kind === "macro") return `=${definitionText(binding.macro)}`;
  return binding.kind === "doubt" ? `?${binding.signature}` : "";
}

/** What a name means after a conditional whose outcome is in doubt. `outcomes` has its meaning after each branch. */
export function eitherOf(outcomes: readonly Binding[], doubt: Doubt): Binding {
  const signatures = outcomes.map(signatureOf);
  if (signatures.every((signature) => signature === signatures[0])) return outcomes[0]!;
  const isDefined = outcomes.every((one) => one.kind === "macro" || (one.kind === "doubt" && one.isDefined));
  return jointDoubt(signatures.join("\n"), [doubt, ...outcomes.filter((one) => one.kind === "doubt")], isDefined);
}
