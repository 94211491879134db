import { visibleText } from "./terminal-text.ts";

/** A Markdown report may be printed to a CI log, which obeys `##[command]` anywhere in a line. */
function inertText(text: string): string {
  return visibleText(text).replace(/(##(?:vso)?)\[/gi, "$1\u200b[");
}

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** Untrusted text as one line of Markdown prose: no markup, HTML, link, mention, reference or emoji survives. */
function escapeMarkdown(text: string): string {
  return (
    visibleText(text)
      .trim()
      .replace(/[\\`*_[\]|~$]/g, "\\$&")
      .replace(/[&<>]/g, (character) => ({ "&": "&amp;", "<": "&lt;" })[character] ?? "&gt;")
      // GitHub finds these after it has undone escapes, so only a character between their parts stops it.
      .replace(/@(?=\w)|#(?=\d)|:(?=[\w/:+-])|\bwww(?=\.)|\bGH(?=-\d)/gi, "$&&#8203;")
      .replace(/^[#+=-]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2")
  );
}

/** Untrusted text as inline code. In a table, pass the result through `tableCell`. */
export function codeSpan(text: string): string {
  const content = inertText(text) || " ";
  const ticks = "`".repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== "" ? " " : "";
  return `${ticks}${padding}${content}${padding}${ticks}`;
}

/** Inline Markdown, made safe for a table, where a bar ends the cell even inside code. */
export function tableCell(markdown: string): string {
  return markdown.replace(/\\?\|/g, "\\|");
}

/** A fenced block that holds exactly `content`, as a suggestion must. No content can close it. */
export function fence(content: string, info = ""): string {
  const ticks = "`".repeat(Math.max(3, longestBacktickRun(content) + 1));
  return `${ticks}${info}\n${content}${content === "" ? "" : "\n"}${ticks}`;
}

/** Untrusted lines as a block of code for people to read. */
export function codeBlock(lines: readonly string[], info = ""): string {
  return fence(lines.map((line) => inertText(line).replace(/^(\s*:)(?=:)/, "$1\u200b")).join("\n"), info);
}

/** A message in which code stands between backticks. It stays plain text even if that code has backticks of its own. */
export function messageMarkdown(message: string): string {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => {
      if (index % 2 === 1) return codeSpan(part);
      const prose = escapeMarkdown(part);
      // Two spans with nothing between them would fuse their delimiters.
      if (prose === "") return part === "" && index === 0 ? "" : " ";
      return `${part.startsWith(" ") ? " " : ""}${prose}${part.endsWith(" ") ? " " : ""}`;
    })
    .join("")
    .trim();
}

/** A link. `label` is Markdown already. */
export function link(label: string, url: string): string {
  const percentEncoded = (character: string): string => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `[${label}](${url.replace(/[ \t\r\n()<>\\|`"[\]]/g, percentEncoded)})`;
}
