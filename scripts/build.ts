// Writes dist/, and the same to .cache/dist for the tests. With --tests-only it leaves dist/ as it is.
import { chmodSync, cpSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, type InputOptions, type OutputOptions } from "rolldown";
import manifest from "../package.json" with { type: "json" };
import { partsPlugin } from "./bundle-parts.ts";
import { tablesPlugin } from "./bundle-tables.ts";
import { licenceNotices } from "./licence-notices.ts";

const OUT = ".cache/dist";
const GENERATED = "src/knowledge/generated";
/** It is compiled into the scanner. */
const SCANNER_RUNTIME = "node_modules/assemblyscript/std/assembly/rt/stub.ts";

const ENTRY_POINTS = {
  main: "src/cli/main.ts",
  action: "src/action/main.ts",
  "analysis-worker": "src/app/analysis-worker.ts",
  "intake-thread": "src/app/intake-thread.ts",
  "reader-thread": "src/scan/reading/reader-thread.ts",
};

const INPUT: InputOptions = {
  platform: "node",
  tsconfig: "tsconfig.json",
  transform: { target: "node20" },
  resolve: { symlinks: false },
  preserveEntrySignatures: false,
  // Only `serve` loads the runtime dependencies. The Action and the other commands need no node_modules.
  external: Object.keys(manifest.dependencies),
  checks: { ineffectiveDynamicImport: false, pluginTimings: false },
};

// It is not minified, so that a release can be compared with the last. CommonJS can use a code cache on Node 20.
const OUTPUT: OutputOptions = {
  dir: OUT,
  format: "cjs",
  strict: true,
  dynamicImportInCjs: false,
  chunkFileNames: "[name].js",
  comments: false,
};

rmSync(OUT, { recursive: true, force: true });
const generated = readdirSync(GENERATED).map((name) => resolve(GENERATED, name));
const plugins = [partsPlugin(), await tablesPlugin(generated.sort())];
const { output } = await build({ ...INPUT, input: ENTRY_POINTS, plugins, output: OUTPUT });
await build({ ...INPUT, input: { cli: "src/cli/launcher.ts" }, output: OUTPUT });
chmodSync(`${OUT}/cli.js`, 0o755);
cpSync("examples/workflows/ifdefender.yml", `${OUT}/workflow.yml`);
writeFileSync(`${OUT}/package.json`, '{ "type": "commonjs" }\n');
const bundled = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
writeFileSync(`${OUT}/licenses.txt`, licenceNotices([...bundled, SCANNER_RUNTIME]));

if (!process.argv.includes("--tests-only")) {
  rmSync("dist", { recursive: true, force: true });
  cpSync(OUT, "dist", { recursive: true });
}
