"use strict";
const require_engine = require("./engine.js");
// src/cli/main.ts
const program = new require_engine.Command("ifdefender").description("Reviews the preprocessor configuration of C and C++ code, with no build.").version(require_engine.version).option("-C, --directory <dir>", "work on the git repository that holds this directory, or else on it", ".").configureHelp({ showGlobalOptions: true }).usage("[options] <command | path...>").addHelpText("after", `
Examples:
  ifdefender .               report on this folder
  ifdefender diff            what your branch changes against the default branch
  ifdefender diff --staged   what the next commit would change
  ifdefender explain NAME    where a macro comes from, or what a rule means`).showHelpAfterError("(add --help for usage)").exitOverride();
require_engine.addScanCommand(program);
require_engine.addDiffCommand(program);
require_engine.addExplainCommand(program);
require_engine.addToolchainsCommand(program);
require_engine.addInitCommand(program);
require_engine.addHeaderCommand(program);
require_engine.addServeCommand(program);
require_engine.guardDefaultCommand(program);
async function run() {
	if (process.argv.length === 2) program.help({ error: true });
	await program.parseAsync();
}
process.on("uncaughtException", (error) => process.exit(require_engine.reportFailure(error)));
run().catch((error) => {
	process.exitCode = require_engine.lacksAddressSpace(error) ? require_engine.runInLessAddressSpace() : require_engine.reportFailure(error);
});
