import { setFlagsFromString } from "node:v8";

/**
 * Node 20 has only a slow optimising compiler, and on a large tree it takes a third of all the processor time, mostly
 * for code that runs once. Later releases have a quicker one, and other flags. The flags hold for the whole
 * process, so only an entry point may call this.
 */
export function tuneEngine(): void {
  if (!process.versions.node.startsWith("20.")) return;
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
  setFlagsFromString("--always-sparkplug");
  // Nearly all that is read stays alive, so early collections only copy it about.
  setFlagsFromString("--semi-space-growth-factor=16");
  setFlagsFromString("--interrupt-budget=300000");
}
