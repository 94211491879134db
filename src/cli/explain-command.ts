import type { Command } from "commander";
import type { Explanation } from "../scan/explanation.ts";
import { print, wantsColour } from "./output.ts";
import { choiceOption } from "./review-flags.ts";

const FORMATS = ["text", "json", "markdown"] as const;

interface ExplainFlags {
  readonly directory: string;
  readonly format: (typeof FORMATS)[number];
  readonly rev?: string;
  readonly config?: string;
}

async function render(explanation: Explanation, { format }: ExplainFlags): Promise<string> {
  if (format === "json") return (await import("../report/json.ts")).renderJson(explanation);
  const { renderExplanationMarkdown, renderExplanationText } = await import("../report/explanation.ts");
  return format === "text" ? renderExplanationText(explanation, wantsColour()) : renderExplanationMarkdown(explanation);
}

export function addExplainCommand(program: Command): void {
  const command = program
    .command("explain")
    .description("describe a macro, a header or a name of std on each toolchain, or a rule")
    .argument("<name>", "a macro, a header as '<span>' or config.h, a name as std::format, or the id of a rule")
    .option("--rev <revision>", "read this commit instead of the files on disk")
    .addOption(choiceOption("--format <format>", "the form of the answer", FORMATS).default("text"))
    .option("--config <file>", "settings to use in place of .github/ifdefender.yml");
  command.action(async (name: string) => {
    const flags = command.optsWithGlobals<ExplainFlags>();
    const { explainName } = await import("../scan/explain.ts");
    const { directory, rev: revision, config: configFile } = flags;
    await print(await render(await explainName({ name, directory, revision, configFile }), flags));
  });
}
