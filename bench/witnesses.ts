// Replays the witnesses on the heads of the listed repositories through real compilers, and fails under the bar.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compilerCommand, installToolchain } from "../scripts/knowledge/toolchains/run-toolchain.ts";
import type { Standard } from "../src/knowledge/toolchain-format.ts";
import { groupBy } from "../src/index/memo.ts";
import type { Finding } from "../src/scan/result.ts";
import { scanTree } from "../src/scan/scan.ts";
import { clonesIn, isComment } from "./accuracy/corpus.ts";
import { replay, type Verdict } from "./witnesses/replay.ts";

const LEAST_CONFIRMED = 0.95;

const [clones] = process.argv.slice(2);
if (clones === undefined) throw new Error("usage: npm run bench:witnesses -- CLONES");

function compilerOf({ witness }: Finding): string[] | undefined {
  const [toolchain, standard] = witness!.toolchain.split("/") as [string, Standard];
  return installToolchain(toolchain) ? compilerCommand(toolchain, standard) : undefined;
}

/** A snapshot may lack its largest files, which are no sources, so a failed checkout of those is no reason to stop. */
function checkOut(directory: string, commit: string): string {
  const checkout = mkdtempSync(join(tmpdir(), "ifdefender-witnesses-"));
  execFileSync("git", ["clone", "--quiet", "--shared", "--no-checkout", "--", directory, checkout]);
  execFileSync("git", ["read-tree", commit], { cwd: checkout });
  spawnSync("git", ["checkout-index", "--all", "--quiet"], { cwd: checkout });
  return checkout;
}

const verdicts: (Verdict & { readonly finding: Finding })[] = [];
for (const { repo, directory, head } of clonesIn(clones, "tuned")) {
  const { findings } = await scanTree({ directory, revision: head });
  let checkout: string | undefined;
  for (const finding of findings.filter(({ witness }) => witness)) {
    const compiler = compilerOf(finding);
    const verdict: Verdict = compiler
      ? replay((checkout ??= checkOut(directory, head)), finding, compiler)
      : { kind: "unrunnable", reason: "the toolchain is documented, not measured" };
    verdicts.push({ ...verdict, finding });
    const { path, line, rule, severity, witness } = finding;
    console.error(
      [verdict.kind, repo, `${path}:${line}`, severity, rule, witness!.toolchain, verdict.reason].join("\t"),
    );
  }
  if (checkout) rmSync(checkout, { recursive: true });
}

const count = (some: readonly Verdict[], kind: Verdict["kind"]): number =>
  some.filter((each) => each.kind === kind).length;
const rows = groupBy(verdicts, ({ finding }) => (isComment(finding) ? finding.rule : "Notes"));
console.log("| Rule | Confirmed | Refuted | Cannot be run |\n| --- | --- | --- | --- |");
for (const [rule, some] of [...rows, ["All", verdicts] as const]) {
  console.log(`| ${rule} | ${count(some, "confirmed")} | ${count(some, "refuted")} | ${count(some, "unrunnable")} |`);
}
const [confirmed, refuted] = [count(verdicts, "confirmed"), count(verdicts, "refuted")];
if (confirmed === 0 || confirmed < LEAST_CONFIRMED * (confirmed + refuted)) process.exitCode = 1;
