import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Command } from "commander";
import { nearestName } from "../analysis/spelling/nearest-name.ts";
import { terminalText } from "../report/terminal-text.ts";
import { UserError } from "../source/user-error.ts";

/** What other linters call things. */
const HABITS = new Map([
  ...["check", "lint", "run"].map((word) => [word, "scan"] as const),
  ["fix", "--fix"],
  ["rule", "explain"],
  ["rules", "explain"],
  ["version", "--version"],
]);

/** With no command, the arguments are paths to scan. A word that names no path was meant as a command. */
export function guardDefaultCommand(program: Command): void {
  const names = [...program.commands.map((command) => command.name()), "help"];
  const exists = (path: string): boolean => existsSync(resolve(program.opts<{ directory: string }>().directory, path));
  const refuse = (word: string | undefined): void => {
    if (word === undefined || /^-|[./\\]/.test(word) || exists(word)) return;
    if (names.includes(word)) throw new UserError(`the command '${word}' must come before its options`);
    const near = HABITS.get(word) ?? nearestName(word, names);
    const hint =
      near === undefined ? `, and no such path (the commands are ${names.join(", ")})` : ` (did you mean '${near}'?)`;
    throw new UserError(`unknown command '${word}'${hint}`);
  };

  program.hook("preSubcommand", () => {
    const [first, second] = program.args;
    if (first === "--staged" || first === "--cached") throw new UserError(`did you mean 'diff ${first}'?`);
    if (first === undefined || !names.includes(first)) refuse(first);
    else if (second === undefined && exists(`${first}/`))
      process.stderr.write(
        terminalText(`ifdefender: '${first}' is a command. To scan the folder, write ./${first}`) + "\n",
      );
  });
  // Which of the words after an option is a path is known only once the options have been read.
  program.hook("preAction", (_program, command) => {
    if (program.args[0] !== command.name() && command.opts().rev === undefined) refuse(command.args[0]);
  });
}
