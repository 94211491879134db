import { setFlagsFromString } from "node:v8";

/**
 * Node 20 has only a slow optimising compiler, and on a large tree it takes a third of all the processor time, mostly
 * for code that runs once. Later releases have a quicker one, and other flags. The flags hold for the whole
 * process, so only an entry point may call this.
 */
export function tuneEngine(): void {
  if (!process.versions.node.startsWith("20.")) return;
  // Cheaper compilations can start sooner.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");
  setFlagsFromString("--no-turbo-loop-peeling");
  setFlagsFromString("--interrupt-budget=100000");
  setFlagsFromString("--always-sparkplug");
  // Directives, expressions and formulas each come in more shapes than the usual four.
  setFlagsFromString("--max-valid-polymorphic-map-count=8");
  // Nearly all that is read stays alive, so early collections only copy it about.
  setFlagsFromString("--semi-space-growth-factor=16");
}
