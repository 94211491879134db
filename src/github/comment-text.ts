import { codeBlock, codeSpan, fence, link, messageMarkdown } from "../report/markdown-text.ts";
import { asSentence, clip, problemCounts } from "../report/wording.ts";
import type { Finding } from "../scan/result.ts";
import { marked } from "./marker.ts";
import type { Permalink } from "./permalink.ts";
import { covers, type Placement } from "./placement.ts";
import type { Topic } from "./topics.ts";

// Even where escaping multiplies each character, these keep a comment within GitHub's 65,536.
const MAX_MESSAGE_LENGTH = 1500;
const MAX_CODE_LENGTH = 4000;
const MAX_PATH_LENGTH = 300;
const MAX_URL_LENGTH = 1000;
const MAX_PLACES = 5;

const LIST = new Intl.ListFormat("en-GB");

function sentence(message: string): string {
  return messageMarkdown(asSentence(clip(message, MAX_MESSAGE_LENGTH)));
}

function headline({ severity, message }: Finding): string {
  return `**${severity === "error" ? "Error" : "Warning"}:** ${sentence(message)}`;
}

/** The fix as a one-click suggestion, or else as code to copy. */
function remedy({ path, replacement }: Finding, place: Placement): string | undefined {
  if (place.suggestion !== undefined && place.suggestion.length <= MAX_CODE_LENGTH) {
    return fence(place.suggestion, "suggestion");
  }
  if (!replacement || replacement.lines.join("\n").length > MAX_CODE_LENGTH) return undefined;
  const { line, endLine, lines } = replacement;
  const range = line === endLine ? `line ${line}` : `lines ${line} to ${endLine}`;
  const where = `${range} of ${codeSpan(clip(path, MAX_PATH_LENGTH))}`;
  return lines.length === 0 ? `Delete ${where}.` : `Replace ${where} with:\n\n${codeBlock(lines, "cpp")}`;
}

/** A command that is cut short would do something else, so one that is too long is left out. */
function reproduction({ witness }: Finding): string | undefined {
  const block = witness?.command && codeBlock([witness.command], "sh");
  return block && block.length <= MAX_CODE_LENGTH
    ? `To see it, run this in the repository's root:\n\n${block}`
    : undefined;
}

function placeLink({ path, line, commit }: Finding, permalink: Permalink): string {
  const label = codeSpan(`${clip(path, MAX_PATH_LENGTH)}:${line}`);
  const url = permalink(path, line, commit);
  return url.length <= MAX_URL_LENGTH ? link(label, url) : label;
}

function whereabouts(topic: Topic, permalink: Permalink): string {
  const links = topic.slice(0, MAX_PLACES).map((finding) => placeLink(finding, permalink));
  const more = topic.length > MAX_PLACES ? [`${topic.length - MAX_PLACES} more`] : [];
  return `${topic[0].cause ? "This change affects" : "This concerns"} ${LIST.format([...links, ...more])}.`;
}

/** Where `place` is not the line of the topic's one finding, the comment links to the lines that it is about. */
export function findingComment(topic: Topic, place: Placement, permalink: Permalink): string {
  const [finding] = topic;
  const { rule, fingerprint } = finding;
  const isThere = topic.length === 1 && finding.commit === undefined && covers(place, finding);
  const paragraphs = [
    headline(finding),
    isThere ? undefined : whereabouts(topic, permalink),
    sentence(finding.help),
    remedy(finding, place),
    reproduction(finding),
    `<sub>ifdefender · ${rule} · If this is intended, put \`// ifdefender-ignore: ${rule}\` on the directive.</sub>`,
  ];
  return marked({ kind: "finding", id: fingerprint }, paragraphs.filter(Boolean).join("\n\n"));
}

/** What a finding's comment becomes when the finding is gone. It keeps the headline, and no suggestion to click. */
export function resolvedComment(fingerprint: string, earlierBody: string, head: string, hasMoved: boolean): string {
  const [, earlierHeadline = ""] = earlierBody.split(/\r?\n/, 2);
  const why = hasMoved ? "a new comment stands where the finding now is" : "ifdefender no longer reports this here";
  return marked({ kind: "resolved", id: fingerprint }, `**Resolved** in ${head}: ${why}.\n\n> ${earlierHeadline}`);
}

export function reviewBody(findings: readonly Finding[], head: string): string {
  const markdown = `**ifdefender** found ${problemCounts(findings)} in this pull request. The check's summary has the full report.`;
  return marked({ kind: "review", id: head }, markdown);
}
