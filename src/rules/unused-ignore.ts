import {
  EVERY_RULE,
  type Ignore,
  ignoresIn,
  rangeOfMark,
  silences,
  type UnknownWord,
} from "../analysis/ignores/ignores.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Problem, Rule, RunSoFar } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import type { SourceFile } from "../syntax/directive.ts";
import { LimitError } from "../syntax/limits.ts";

const ID = "unused-ignore";
/** Each finding in a file is held against each of its comments. */
const MOST_ENTRIES = 2000;

function malformed(path: string, { kind, word, range, suggestion }: UnknownWord): Problem {
  const advice =
    kind === "form"
      ? "write `ifdefender-ignore` for one directive, or `ifdefender-ignore-file` for a file"
      : "name the rule as its finding does, and put `--` before a reason";
  return {
    at: path,
    range,
    name: word,
    suggestion,
    message: `${code(word)} is not ${kind === "form" ? "a kind of ignore comment" : "a rule"}, so it silences nothing`,
    help: suggestion === undefined ? advice : `did you mean ${code(suggestion)}?`,
  };
}

function idleRules(
  path: string,
  ignore: Ignore,
  findings: readonly Diagnostic[],
  { ruleIds, hasChecked }: RunSoFar,
): string[] {
  const silenced = findings.filter((finding) => silences(ignore, finding));
  return ignore.rules.filter((rule) =>
    rule === EVERY_RULE
      ? silenced.length === 0 && ruleIds.every((id) => hasChecked(id, path))
      : rule !== ID && hasChecked(rule, path) && !silenced.some((finding) => finding.rule === rule),
  );
}

function idle(path: string, { comment, isForFile, rules }: Ignore, unused: readonly string[]): Problem {
  const which = unused.includes(EVERY_RULE) ? "" : ` of ${unused.map(code).join(" or ")}`;
  const cure = unused.length < rules.length ? "take that out of the comment" : "delete the comment";
  return {
    at: path,
    range: rangeOfMark(comment),
    severity: "note",
    name: unused.join(", "),
    message: `this comment silences no finding${which}${isForFile ? " in this file" : ""}`,
    help: isForFile ? cure : `${cure}, or move it onto the line that it is meant for, or just above`,
  };
}

export const unusedIgnore: Rule<{ readonly file: SourceFile }> = {
  id: ID,
  severity: "warning",
  summary: "An ignore comment is malformed, or silences nothing.",
  why:
    "A comment with a misspelled rule looks like a decision and has no effect. One that has outlived its finding is only " +
    "a note, but it would hide the next mistake on its line.",
  silentOn: ["comments for rules that are off, or that were skipped in the file", "prose that only mentions the mark"],
  fixable: false,
  example: {
    wrong: { "oak.h": "// ifdefender-ignore: dead-brnach\n#ifdef __linux__\nint epoll;\n#endif\n" },
    right: { "oak.h": "#ifdef __linux__\nint epoll;\n#endif\n" },
  },

  select: ({ focus }) => focus.files.filter(({ table }) => table.ignoreComments.length > 0).map((file) => ({ file })),

  check({ file }, { run, report }) {
    const { path } = file;
    const findings = run.findingsIn(path);
    const ignores = ignoresIn(file, run.ruleIds);
    if (ignores.reduce((sum, { unknown }) => sum + Math.max(1, unknown.length), 0) > MOST_ENTRIES)
      throw new LimitError(`it has more than ${MOST_ENTRIES} ignore comments, or unknown words in them`);
    for (const ignore of ignores) {
      for (const word of ignore.unknown) report(malformed(path, word));
      const unused = idleRules(path, ignore, findings, run);
      if (unused.length > 0) report(idle(path, ignore, unused));
    }
  },
};
