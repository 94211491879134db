// Regenerates src/knowledge/generated. Usage: npm run generate:knowledge [-- TABLE...]

// A generator is loaded only when its turn comes, so that it reads the tables that the earlier ones just wrote.
const GENERATORS = new Map<string, () => Promise<() => void>>([
  ["feature-macros", async () => (await import("./feature-macros.ts")).generateFeatureMacros],
  ["headers", async () => (await import("./headers.ts")).generateHeaders],
  ["probe-arguments", async () => (await import("./probe-arguments.ts")).generateProbeArguments],
  ["selected-names", async () => (await import("./selected-names.ts")).generateSelectedNames],
  ["system-macros", async () => (await import("./system-macros.ts")).generateSystemMacros],
  ["toolchains", async () => (await import("./toolchains/generate.ts")).generateToolchains],
]);

const chosen = process.argv.slice(2);
const unknown = chosen.find((table) => !GENERATORS.has(table));
if (unknown) throw new Error(`Unknown table "${unknown}". The tables are: ${[...GENERATORS.keys()].join(", ")}.`);
for (const [table, load] of GENERATORS) if (chosen.length === 0 || chosen.includes(table)) (await load())();
