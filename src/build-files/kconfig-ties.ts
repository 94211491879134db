import { detachedWords, joinContinuations } from "./text.ts";

const LINE =
  /^[ \t]*((?:menu)?config|choice|endchoice|bool|tristate|prompt|depends|select|imply|if|visible|default|def_\w+)\b(.*)/gm;

/**
 * The symbols that a Kconfig file keeps a user from setting alone: those with no prompt, those in a choice, and those that
 * a condition or a `select` names.
 */
export function tiedSymbolsIn(text: string): string[] {
  const tied = new Set<string>();
  let unprompted: string | undefined;
  let isInChoice = false;
  for (const [, keyword = "", rest = ""] of joinContinuations(text).matchAll(LINE)) {
    const symbols = rest.replace(/"[^"]*"?|#.*/g, "").match(/\b[A-Z\d]\w*/g) ?? [];
    if (/config$|choice$/.test(keyword)) {
      if (unprompted) tied.add(unprompted);
      if (keyword.endsWith("choice")) isInChoice = keyword === "choice";
      unprompted = symbols[0];
      continue;
    }
    if (!isInChoice && /^(?:bool|tristate|prompt)$/.test(keyword) && /^\s*["']/.test(rest)) unprompted = undefined;
    for (const symbol of symbols) tied.add(symbol);
  }
  if (unprompted) tied.add(unprompted);
  return detachedWords(tied);
}
