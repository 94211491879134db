// Checks the toolchain table against real compilers on real config headers.
// Usage: npm run bench:toolchains -- CLONES, where CLONES holds each repository below as OWNER+NAME or OWNER+NAME/repo.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Project } from "../src/index/project.ts";
import { indexRevision } from "../src/scan/scan.ts";
import { diffBudget, Evaluator, profilesFor } from "../src/analysis/toolchains/evaluator.ts";
import { toolchainsWith } from "../src/analysis/toolchains/project-toolchains.ts";
import type { MacroValue } from "../src/analysis/toolchains/macro-value.ts";
import { disagreements } from "./compiler-oracle.ts";

const SUBJECTS = [
  { repository: "fmtlib/fmt", commit: "60ccad51", headers: ["fmt/base.h", "fmt/format.h", "fmt/std.h", "fmt/os.h"] },
  { repository: "ThePhD/sol2", commit: "c1f95a77", headers: ["sol/version.hpp"] },
  { repository: "nlohmann/json", commit: "199dea11b", headers: ["nlohmann/detail/macro_scope.hpp"] },
];

function exportHeaders(clones: string, repository: string, commit: string, directory: string): void {
  const clone = join(clones, repository.replace("/", "+"));
  const gitDirectory = existsSync(join(clone, "repo")) ? join(clone, "repo") : clone;
  const archive = execFileSync("git", ["-C", gitDirectory, "archive", commit, "include"], { maxBuffer: 1 << 28 });
  execFileSync("tar", ["-x", "-C", directory], { input: archive });
}

function decidedShare(values: readonly MacroValue[]): string {
  const decided = values.filter(({ cell }) => cell.state !== "unknown").length;
  return `${decided} of ${values.length} (${((100 * decided) / values.length).toFixed(1)}%)`;
}

/** Prints a row for every macro that the header and the project's headers below it define, and returns the faults. */
async function measure(project: Project, directory: string, header: string): Promise<string[]> {
  const entry = project.source(`include/${header}`)!;
  const defines = [...project.includes.reachedFrom([entry])].flatMap((file) =>
    file.defines.filter((define) => define !== file.guard?.define),
  );
  const names = [...new Set(defines.map(({ name }) => name))];
  const profiles = profilesFor(
    entry.path,
    toolchainsWith(project, { toolchains: ["gcc", "clang", "apple-clang", "msvc", "mingw"] }).profiles,
  );
  const table = new Evaluator(project, diffBudget()).evaluate({ entry, names }, profiles);
  if (!table) throw new Error(`${header} is past the limits of a diff`);
  const faults: string[] = [];
  const [measured, documented]: [MacroValue[], MacroValue[]] = [[], []];
  for (const [at, profile] of profiles.entries()) {
    const column = new Map(names.map((name, row) => [name, table[row]![at]!]));
    const unit = { directory, header: entry.path, includeDirectory: "include" };
    if (profile.isMeasured) faults.push(...(await disagreements(unit, profile, column)));
    // A mode in which the header does not compile would add cells that are too easy.
    const cells = [...column.values()].filter(({ cell }) => cell.state !== "error");
    (profile.isMeasured ? measured : documented).push(...cells);
  }
  console.log(
    `| ${[header, names.length, decidedShare(measured), faults.length, decidedShare(documented)].join(" | ")} |`,
  );
  return faults;
}

const [clones] = process.argv.slice(2);
if (clones === undefined) throw new Error("Usage: npm run bench:toolchains -- CLONES");
console.log("| Header | Macros | Decided on GCC, Clang and MinGW | Wrong | Decided on Apple Clang and MSVC |");
console.log("| --- | --- | --- | --- | --- |");
const faults: string[] = [];
for (const { repository, commit, headers } of SUBJECTS) {
  const directory = mkdtempSync(join(tmpdir(), "ifdefender-bench-"));
  try {
    exportHeaders(clones, repository, commit, directory);
    const { project } = await indexRevision({ directory });
    for (const header of headers) faults.push(...(await measure(project, directory, header)));
  } finally {
    rmSync(directory, { recursive: true });
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
