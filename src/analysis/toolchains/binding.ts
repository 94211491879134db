import { UNKNOWN_PRESENCE, UNKNOWN_VALUE } from "../../knowledge/toolchain-format.ts";
import type { Macro } from "../../syntax/expansion.ts";
import { spell, tokenize } from "../../syntax/lexer.ts";
import { HASH_PRIME, HASH_SEED, hashName } from "../../syntax/name-hash.ts";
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

export const firstCauses = (causes: readonly string[]): string[] =>
  causes.length < 2 ? [...causes] : [...new Set(causes)].slice(0, MOST_CAUSES);

export function doubtAbout(subject: string, causes: readonly string[], isDefined = false): Doubt {
  return { kind: "doubt", causes: firstCauses(causes), signature: hashName(subject), isDefined };
}

const mix = (hash: number, value: number): number => Math.imul(((hash << 5) | (hash >>> 27)) ^ value, HASH_PRIME);

function combined(subject: number, doubts: readonly Doubt[], isDefined: boolean): Doubt {
  const causes: string[] = [];
  let signature = subject;
  for (const doubt of doubts) {
    signature = mix(signature, doubt.signature);
    for (const cause of doubt.causes) if (causes.length < MOST_CAUSES && !causes.includes(cause)) causes.push(cause);
  }
  return { kind: "doubt", causes, signature, isDefined };
}

/** The doubt about something that is made of `subject` and these. */
export function jointDoubt(subject: string, doubts: readonly Doubt[], isDefined = false): Doubt {
  return combined(hashName(subject), doubts, isDefined);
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

const signatureOfMacro = memoize((macro: Macro) => hashName(`=${definitionText(macro)}`));

function signatureOf(binding: Binding): number {
  if (binding.kind === "macro") return signatureOfMacro(binding.macro);
  return binding.kind === "doubt" ? binding.signature : 0;
}

function isSame(a: Binding, b: Binding): boolean {
  if (a.kind === "macro" && b.kind === "macro") return a === b || definitionText(a.macro) === definitionText(b.macro);
  return a.kind === b.kind && signatureOf(a) === signatureOf(b);
}

/** What a name means after a conditional whose outcome is in doubt. `outcomes` has its meaning after each branch. */
export function eitherOf(outcomes: readonly Binding[], doubt: Doubt): Binding {
  if (outcomes.every((one) => isSame(one, outcomes[0]!))) return outcomes[0]!;
  const isDefined = outcomes.every((one) => one.kind === "macro" || (one.kind === "doubt" && one.isDefined));
  const subject = outcomes.reduce((hash, one) => mix(hash, signatureOf(one)), HASH_SEED);
  return combined(subject, [doubt, ...outcomes.filter((one) => one.kind === "doubt")], isDefined);
}
