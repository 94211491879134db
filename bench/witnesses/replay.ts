import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { standardHeader } from "../../src/knowledge/standard-headers.ts";
import { Branch } from "../../src/syntax/directive.ts";
import { parseTreeFile } from "../../src/index/tree-file.ts";
import type { Witness } from "../../src/diagnostics/diagnostic.ts";
import type { Finding } from "../../src/scan/result.ts";

/** `unrunnable` is a file that needs a header which only a build or a dependency would bring. */
export interface Verdict {
  readonly kind: "confirmed" | "refuted" | "unrunnable";
  readonly reason: string;
}

const MISSING_HEADER = /fatal error: (?:'(.+)' file not found|(.+): No such file or directory)/;
const [REACHED, TAKEN, UNDEFINED] = ["ifdefender_reached", "ifdefender_taken", "ifdefender_undefined"];

/** The words of the witness's own command that follow its compiler and its action. */
function operandsOf({ command = "" }: Witness): string[] {
  const words = command.split(" | ")[0]!.match(/(?:'[^']*'|\\'|\S)+/g) ?? [];
  const plain = words.map((word) => word.replace(/'([^']*)'|\\(')/g, "$1$2"));
  return plain
    .slice(plain.findIndex((word) => word === "-E" || word === "-fsyntax-only") + 1)
    .filter((word) => word !== "-dU");
}

/** The finding's file, with words in it that tell after preprocessing what became of its directive. */
function withMarkers(text: string, { path, line, name = "" }: Finding): string {
  const { source } = parseTreeFile(path, Buffer.from(text, "latin1"), { asSource: true });
  const directive = source!.directives.findLast((each) => each.line <= line)!;
  const first = directive instanceof Branch ? directive.conditional.branches[0]! : directive;
  const lines = text.split("\n");
  lines.splice(directive.endLine, 0, TAKEN);
  lines.splice(
    first.line - 1,
    0,
    REACHED,
    ...(/^[A-Za-z_]\w*$/.test(name) ? [`#ifndef ${name}`, UNDEFINED, "#endif"] : []),
  );
  return lines.join("\n");
}

function withFix(text: string, { replacement }: Finding): string | undefined {
  return (
    replacement &&
    text
      .split("\n")
      .toSpliced(replacement.line - 1, replacement.endLine - replacement.line + 1, ...replacement.lines)
      .join("\n")
  );
}

/** Runs a witness with a real compiler, in a checkout that it changes and restores. */
export function replay(directory: string, finding: Finding, compiler: readonly string[]): Verdict {
  const witness = finding.witness!;
  const path = join(directory, finding.path);
  const original = readFileSync(path, "latin1");
  function run(action: readonly string[], text = original): { ok: boolean; output: string; errors: string } {
    writeFileSync(path, text, "latin1");
    try {
      const words = [...compiler.slice(1), "-w", ...action, ...operandsOf(witness)];
      const result = spawnSync(compiler[0]!, words, {
        cwd: directory,
        encoding: "latin1",
        maxBuffer: 2 ** 30,
        env: { ...process.env, LC_ALL: "C" },
      });
      if (result.error) throw result.error;
      return { ok: result.status === 0, output: result.stdout, errors: result.stderr };
    } finally {
      writeFileSync(path, original, "latin1");
    }
  }

  const marked = run(["-E", "-P"], withMarkers(original, finding));
  const [, clangs, gccs] = MISSING_HEADER.exec(marked.errors) ?? [];
  const missing = clangs ?? gccs;
  const lacksDependency = missing !== undefined && !standardHeader(missing.replace("experimental/", ""));
  const isReached = marked.output.includes(REACHED);
  const unrunnable: Verdict = { kind: "unrunnable", reason: `it needs ${missing}` };
  if (lacksDependency && !isReached) return unrunnable;
  if (!isReached)
    return { kind: "refuted", reason: `the line is not reached: ${/error.*/.exec(marked.errors)?.[0] ?? "no error"}` };

  if (witness.outcome === "does-not-compile") {
    const { ok, errors } = run(["-fsyntax-only"]);
    if (ok) return { kind: "refuted", reason: "it compiles" };
    const named = [finding.path, ...[...finding.message.matchAll(/`([^`]+?)(?::\d+)?`/g)].map(([, text]) => text!)];
    const error = errors
      .split("\n")
      .find(
        (line) =>
          /\berror\b/.test(line) &&
          !line.includes(lacksDependency ? missing : "\0") &&
          named.some((text) => line.includes(text.replace(/^<|>$/g, ""))),
      );
    if (error) return { kind: "confirmed", reason: error };
    return lacksDependency
      ? unrunnable
      : { kind: "refuted", reason: `it fails elsewhere: ${/error.*/.exec(errors)?.[0]}` };
  }

  // A silent outcome is one that the fix changes. With no fix, the branch or the macro must be as the witness says.
  const fixed = withFix(original, finding);
  if (fixed !== undefined) {
    const [before, after] = [original, fixed].map((text) => run(["-E", "-P", "-dD"], text).output.replace(/\s+/g, ""));
    if (before === after) return { kind: "refuted", reason: "the fix changes nothing" };
  }
  const [isTaken, isUndefined] = [marked.output.includes(TAKEN), marked.output.includes(UNDEFINED)];
  const isAsSaid = isUndefined || isTaken === (witness.outcome === "silently-on") || fixed !== undefined;
  return isAsSaid
    ? { kind: "confirmed", reason: isTaken ? "the branch is taken" : "the branch is skipped" }
    : { kind: "refuted", reason: "the branch goes the other way" };
}
