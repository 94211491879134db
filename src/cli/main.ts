import { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { lacksAddressSpace, runInLessAddressSpace } from "./address-space.ts";
import { guardDefaultCommand } from "./default-command.ts";
import { addDiffCommand } from "./diff-command.ts";
import { reportFailure } from "./exit.ts";
import { addExplainCommand } from "./explain-command.ts";
import { addHeaderCommand } from "./header-command.ts";
import { addInitCommand } from "./init-command.ts";
import { addScanCommand } from "./scan-command.ts";
import { addServeCommand } from "./serve-command.ts";
import { addToolchainsCommand } from "./toolchains-command.ts";

const EXAMPLES = `
Examples:
  ifdefender .               report on this folder
  ifdefender diff            what your branch changes against the default branch
  ifdefender diff --staged   what the next commit would change
  ifdefender explain NAME    where a macro comes from, or what a rule means`;

const program = new Command("ifdefender")
  .description("Reviews the preprocessor configuration of C and C++ code, with no build.")
  .version(manifest.version)
  .option("-C, --directory <dir>", "work on the git repository that holds this directory, or else on it", ".")
  .configureHelp({ showGlobalOptions: true })
  .usage("[options] <command | path...>")
  .addHelpText("after", EXAMPLES)
  .showHelpAfterError("(add --help for usage)")
  .exitOverride();

addScanCommand(program);
addDiffCommand(program);
addExplainCommand(program);
addToolchainsCommand(program);
addInitCommand(program);
addHeaderCommand(program);
addServeCommand(program);
guardDefaultCommand(program);

async function run(): Promise<void> {
  if (process.argv.length === 2) program.help({ error: true });
  await program.parseAsync();
}

// Node would exit with 1, which means findings.
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));
run().catch((error: unknown) => {
  process.exitCode = lacksAddressSpace(error) ? runInLessAddressSpace() : reportFailure(error);
});
