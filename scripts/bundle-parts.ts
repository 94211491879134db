import { relative } from "node:path";
import type { ChunkingContext, Plugin } from "rolldown";

/**
 * The shared files of the bundle. Each holds the modules that match, and all that they import statically, unless an
 * earlier one has it. A scan loads only the first two.
 */
const PARTS: Readonly<Record<string, RegExp>> = {
  reader: /^src\/scan\/reading\/reader-thread\.ts$/,
  engine: /^src\/cli\/main\.ts$|^src\/scan\/(?:engine-tuning|reading\/in-threads)\.ts$/,
  globs: /^src\/settings\/globs\.ts$/,
  settings: /^src\/(?:settings|header)\//,
  extras: /^src\/(?!github|action|app)/,
  // The Action and the app both use undici, and the Action cannot load the app's file.
  github: /^src\/github\/|node_modules\/undici\/index\.js$/,
  app: /^src\/app\/main\.ts$|^src\/app\/(?:queue|intake)\//,
};

/** What is left, such as the Action's libraries, goes to the file of the entry point that needs it. */
export function partsPlugin(): Plugin {
  const ids: string[] = [];
  const parts = new Map<string, string>();
  function claim(id: string, part: string, context: ChunkingContext): void {
    if (parts.has(id)) return;
    parts.set(id, part);
    for (const imported of context.getModuleInfo(id)?.importedIds ?? []) claim(imported, part, context);
  }
  function partOf(id: string, context: ChunkingContext): string | undefined {
    for (const [part, pattern] of parts.size === 0 ? Object.entries(PARTS) : []) {
      for (const root of ids) if (pattern.test(relative(".", root).replaceAll("\\", "/"))) claim(root, part, context);
    }
    return context.getModuleInfo(id)?.isEntry ? undefined : parts.get(id);
  }
  return {
    name: "parts",
    buildEnd(): void {
      ids.push(...this.getModuleIds());
    },
    outputOptions: (options) => ({
      ...options,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: partOf, debugName: "parts" }] },
    }),
  };
}
