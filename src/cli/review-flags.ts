import { type Command, InvalidArgumentError, Option } from "commander";
import { nearestName } from "../analysis/spelling/nearest-name.ts";
import type { FailOn } from "../scan/result.ts";
import { FAIL_ON_LEVELS, failOnLevelOf } from "../settings/level-words.ts";

const FORMATS = ["text", "line", "json", "sarif", "markdown"] as const;

/** What other linters call them. */
const formatOf = (word: string): string =>
  /^(?:gcc|concise|brief|compact|short|one-?line)$/.test(word) ? "line" : word === "md" ? "markdown" : word;

/** An option that takes one of a few words, in any case. `meaningOf` knows their synonyms. */
export function choiceOption(
  flags: string,
  description: string,
  choices: readonly string[],
  meaningOf: (word: string) => string | undefined = String,
): Option {
  return new Option(flags, description).choices(choices).argParser((typed) => {
    const choice = choices.find((one) => one === meaningOf(typed.toLowerCase()));
    if (choice !== undefined) return choice;
    const near = nearestName(typed, choices);
    throw new InvalidArgumentError(
      near === undefined ? `Allowed choices are ${choices.join(", ")}.` : `Did you mean '${near}'?`,
    );
  });
}

/** The flags that `scan` and `diff` share. */
export interface ReviewFlags {
  readonly directory: string;
  readonly format: (typeof FORMATS)[number];
  readonly failOn?: FailOn;
  readonly config?: string;
  readonly notes?: boolean;
  readonly fix?: boolean;
  readonly dryRun?: boolean;
}

export function withReviewFlags(command: Command): Command {
  const failOn = choiceOption(
    "--fail-on <severity>",
    "the least severity that exits 1 (default: the settings, or error)",
    FAIL_ON_LEVELS,
    failOnLevelOf,
  );
  return command
    .addOption(choiceOption("-f, --format <format>", "the form of the report", FORMATS, formatOf).default("text"))
    .addOption(failOn)
    .option("--config <file>", "settings to use in place of the tree's own")
    .option("--notes", "show notes in the text and line formats")
    .option("--fix", "apply the suggestions that rest on strong evidence, and report what is left")
    .option("--dry-run", "print only the patch that --fix would apply");
}
