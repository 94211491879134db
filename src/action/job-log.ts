import { randomUUID } from "node:crypto";
import * as core from "@actions/core";
import type { Annotation } from "../github/check-run.ts";
import { terminalText } from "../report/terminal-text.ts";
import { clip } from "../report/wording.ts";

// The runner drops a step's annotations past these.
const ANNOTATIONS_PER_LEVEL = 10;
const MAX_MESSAGE_LENGTH = 4096;

const COMMAND = /^\s*::|##\[/m;

function inert(text: string): string {
  return text.trimEnd().split("\n").map(terminalText).join("\n");
}

function plain(message: string): string {
  return clip(inert(message), MAX_MESSAGE_LENGTH);
}

/** The job's log and annotations. Whatever it is given stays text: the runner finds no command in it. */
export class JobLog {
  // One error is kept for the verdict.
  private readonly room = { failure: ANNOTATIONS_PER_LEVEL - 1, warning: ANNOTATIONS_PER_LEVEL };

  print(text: string): void {
    // The runner shows the lines that stop and resume its search, so other text goes without them.
    if (!COMMAND.test(text)) return core.info(inert(text));
    const resume = randomUUID();
    core.info(`::stop-commands::${resume}\n${inert(text)}\n::${resume}::`);
  }

  warn(message: string): void {
    if (this.room.warning-- > 0) core.warning(plain(message), { title: "ifdefender" });
    else this.print(message);
  }

  fail(message: string): void {
    core.error(plain(message), { title: "ifdefender" });
  }

  annotate(annotations: readonly Annotation[]): void {
    for (const { annotation_level: level, title, message, path, ...place } of annotations) {
      if (this.room[level]-- <= 0) continue;
      (level === "failure" ? core.error : core.warning)(plain(message), {
        title,
        file: terminalText(path),
        startLine: place.start_line,
        endLine: place.end_line,
        startColumn: place.start_column,
        endColumn: place.end_column,
      });
    }
  }
}
