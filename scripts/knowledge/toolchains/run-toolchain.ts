// How scripts, benchmarks and tests get at the real compiler behind a built-in toolchain.
import { recordedFacts } from "../../../src/knowledge/toolchain-facts.ts";
import { modeOf, type Standard } from "../../../src/knowledge/toolchain-format.ts";
import { builtInToolchain } from "../../../src/knowledge/toolchains.ts";
import { catalogue } from "./catalogue.ts";
import { install, isInstalled } from "./installation.ts";
import type { Runner } from "./runners.ts";

function runnerOf(toolchain: string): Runner | undefined {
  const id = builtInToolchain(toolchain)?.id;
  return catalogue().find(({ identity }) => identity.id === id)?.runner;
}

/** Downloads it if need be. False for a documented toolchain, which cannot be run. */
export function installToolchain(toolchain: string): boolean {
  const runner = runnerOf(toolchain);
  runner?.needs.forEach(install);
  return runner !== undefined;
}

/**
 * The program and flags that were measured, to which a caller adds `-E` or `-fsyntax-only` and a file. Undefined where
 * the toolchain is documented, is not installed, or has no such mode.
 */
export function compilerCommand(toolchain: string, standard: Standard): string[] | undefined {
  const [runner, facts] = [runnerOf(toolchain), recordedFacts(toolchain, standard)];
  if (!facts || !runner?.needs.every(isInstalled)) return undefined;
  const { language } = modeOf(standard);
  return [...runner.command(language), `-x${language}`, facts.command.at(-1)!];
}
