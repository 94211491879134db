import { namesSelectedBy } from "../../knowledge/selecting-macros.ts";
import type { Define, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { CheckContext } from "../../diagnostics/rule.ts";
import { codeLinesOf, textAt, tokensOf } from "../code/code-lines.ts";
import { afterDefinitionOf } from "./defining-headers.ts";
import type { LateDefinition } from "./late-definitions.ts";

/** What a late definition costs: a name that the code uses, nothing, or something that the code does not show. */
export type Loss = { readonly name: string } | "nothing" | "unseen";

type Use = (tokens: readonly Token[], at: number) => boolean;

const EVERYTHING = "_GNU_SOURCE";
/** Apple's headers declare all that they have unless they are asked for less. */
const IS_DEFAULT = "_DARWIN_C_SOURCE";
/** These only leave out parts of <windows.h>, of which the old Winsock is the one that clashes. */
const TRIMS_WINDOWS = /^(?:WIN32_LEAN_AND_MEAN|NO(?:SERVICE|MCX|IME|CRYPT|COMM))$/;

const USES: Readonly<Record<string, Use>> = {
  NOMINMAX: (tokens, at) =>
    /^m(?:in|ax)$/.test(textAt(tokens, at)) && textAt(tokens, at + 1) === "(" && /^\W+$/.test(textAt(tokens, at - 1)),
  UNICODE: (tokens, at) => /^L(?:"|$)/.test(textAt(tokens, at)),
  __STDC_WANT_LIB_EXT1__: (tokens, at) => /^(?:[a-z]+_s|rsize_t|errno_t)$/.test(textAt(tokens, at)),
  _USE_MATH_DEFINES: (tokens, at) => /^M_(?:E|PI|[12]_|PI_|LOG|LN|SQRT)\w*$/.test(textAt(tokens, at)),
};

export const filesLosing = (define: Define, { at, found }: LateDefinition): SourceFile[] => [
  ...new Set([at.file, define.file, found.entry]),
];

/** How the code shows that it needs the macro. Undefined if it cannot. */
function useOf({ name }: Define, { at, found }: LateDefinition, { project }: CheckContext): Use | undefined {
  const isSelected = namesSelectedBy(name);
  // A file that takes `UNICODE` from a shared header may well name the wide functions itself.
  if (!isSelected) return name === "UNICODE" && at.kind !== "define" ? undefined : USES[name];
  // Apple's and Microsoft's libraries hide nothing by default.
  const hidesNothing = found.alike.every(
    ({ toolchain }) => toolchain?.system === "windows" || toolchain?.system === "macos",
  );
  const hasEverything =
    hidesNothing ||
    (name !== EVERYTHING &&
      (project.build.definitions.has(EVERYTHING) || afterDefinitionOf(project)(EVERYTHING).mayPrecede(at)));
  const isGnu = found.alike.every((profile) => profile.isGnu);
  return (tokens, index) => {
    const word = textAt(tokens, index);
    if (hasEverything || tokens[index]!.kind !== "identifier" || /^(?:\.|->)$/.test(textAt(tokens, index - 1)))
      return false;
    return isSelected(word, isGnu) || (textAt(tokens, index + 1) === "(" && isSelected(`${word}(`, isGnu));
  };
}

/** The context must have the code of `filesLosing`. */
export function lossOf(define: Define, late: LateDefinition, context: CheckContext): Loss {
  const { at, early } = late;
  if (define.name === IS_DEFAULT) return "nothing";
  if (TRIMS_WINDOWS.test(define.name)) {
    const hasNewWinsock = at.file.includes.some(
      ({ header, row }) => row > at.row && /^winsock2/i.test(header?.name ?? ""),
    );
    return hasNewWinsock && /^windows\.h$/i.test(early.header?.name ?? "") ? "unseen" : "nothing";
  }
  const isUse = useOf(define, late, context);
  const files = filesLosing(define, late);
  const lines = files.flatMap((file) => codeLinesOf(file, context));
  // A file with no code yet stands for the code to come.
  if (!isUse || lines.length === 0) return "unseen";
  const bodies = files.flatMap(({ defines }) => defines.map(({ body }) => body));
  for (const tokens of [...lines.map(tokensOf), ...bodies]) {
    // The tree's own macro of that name is its fallback.
    const used = tokens.find(({ text }, index) => isUse(tokens, index) && !context.project.macros.isDefined(text));
    if (used) return { name: used.text };
  }
  return "nothing";
}
