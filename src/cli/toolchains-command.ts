import type { Command } from "commander";
import { print, wantsColour } from "./output.ts";
import { choiceOption } from "./review-flags.ts";

const FORMATS = ["text", "json"] as const;

interface ToolchainsFlags {
  readonly directory: string;
  readonly format: (typeof FORMATS)[number];
  readonly rev?: string;
  readonly config?: string;
}

export function addToolchainsCommand(program: Command): void {
  const command = program
    .command("toolchains")
    .description("list the project's toolchains, with the line behind each")
    .option("--rev <revision>", "read this commit instead of the files on disk")
    .addOption(choiceOption("--format <format>", "the form of the answer", FORMATS).default("text"))
    .option("--config <file>", "settings to use in place of .github/ifdefender.yml");
  command.action(async () => {
    const { directory, format, rev: revision, config: configFile } = command.optsWithGlobals<ToolchainsFlags>();
    const { reportToolchains } = await import("../scan/toolchain-report.ts");
    const tree = await (await import("../source/tree.ts")).openTree(directory);
    const report = await reportToolchains({ directory, tree, revision, configFile });
    if (format === "json") return print((await import("../report/json.ts")).renderJson(report));
    const { locatorFor } = await import("./locator.ts");
    const { renderToolchainReport } = await import("../report/toolchain-report.ts");
    await print(renderToolchainReport(report, wantsColour(), locatorFor(tree)));
  });
}
