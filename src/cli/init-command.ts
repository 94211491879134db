import type { Command } from "commander";
import { print } from "./output.ts";

export function addInitCommand(program: Command): void {
  const command = program
    .command("init")
    .description("write a GitHub workflow, and settings with the project's toolchains; nothing is overwritten");
  command.action(async () => {
    const { initialize } = await import("./init.ts");
    await print(await initialize(command.optsWithGlobals<{ directory: string }>().directory));
  });
}
