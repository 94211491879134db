import type { Directive } from "../syntax/directive.ts";

const LONGEST_QUOTE = 120;

/** Text from the repository, for a message. Reporters take what stands between backticks for code. */
export function code(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
  return `\`${shown.replaceAll("`", "'").replace(/[\r\n]+/g, " ")}\``;
}

export function placeOf({ file, line }: Directive): string {
  return code(`${file.path}:${line}`);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
