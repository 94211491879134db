import type { Directive } from "../syntax/directive.ts";
import { LimitError } from "../syntax/limits.ts";

/** A directive without its layout and comments, spelled as a diagnostic spells it. Undefined if it is past a limit. */
export function directiveText(directive: Directive): string | undefined {
  try {
    return [`#${directive.keyword?.text ?? ""}`, ...directive.tokens.map(({ text }) => text)].join(" ");
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
