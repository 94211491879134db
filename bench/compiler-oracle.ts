import { execFile } from "node:child_process";
import { parseMacroDump } from "../scripts/knowledge/compilers.ts";
import { tokenize } from "../src/syntax/lexer.ts";
import { definitionText } from "../src/analysis/toolchains/binding.ts";
import type { Profile } from "../src/analysis/toolchains/profiles.ts";
import type { Reading } from "../src/analysis/toolchains/reading.ts";

/** The compilers that the measured profiles were generated from. */
export const COMPILERS: Readonly<Record<string, readonly [program: string, ...flags: string[]]>> = {
  gcc: ["g++-12"],
  clang: ["clang++-22", "-stdlib=libc++"],
  mingw: ["x86_64-w64-mingw32-g++-posix"],
};

const DIFFERS = "ORACLE_DIFFERS_";

export interface Unit {
  readonly directory: string;
  /** Relative to the directory, as is `includeDirectory`. */
  readonly header: string;
  readonly includeDirectory: string;
}

const tokensOf = (text: string): string => tokenize(text).reduce((all, token) => `${all} ${token.text}`, "");

/** The macros at the end of `source`, or undefined if the compiler rejects it. */
function dump({ id, standard }: Profile, unit: Unit, source: string): Promise<Map<string, string> | undefined> {
  const [program, ...flags] = COMPILERS[id.split("/")[0]!]!;
  const mode = standard === "c" ? ["-xc", "-std=c17"] : ["-xc++", `-std=${standard}`];
  const args = [...flags, ...mode, "-w", `-I${unit.includeDirectory}`, "-E", "-dM", "-"];
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { cwd: unit.directory, maxBuffer: 1 << 28 }, (error, stdout) => {
      if (typeof error?.code === "string") reject(new Error(`could not run ${program}: ${error.message}`));
      else resolve(error ? undefined : parseMacroDump(stdout));
    });
    child.stdin?.end(source);
  });
}

function faultOf(name: string, { cell, macro }: Reading, macros: Map<string, string> | undefined): string | undefined {
  if (cell.state === "unknown") return undefined;
  if (!macros) return cell.state === "error" ? undefined : "the compiler rejects the header";
  if (cell.state === "error") return "the compiler accepts the header";
  const real = macros.get(name);
  if (real === undefined) return cell.state === "undefined" ? undefined : "the compiler does not define it";
  if (!macro || tokensOf(real) !== tokensOf(definitionText(macro))) return `the compiler defines it as${real}`;
  return macros.has(DIFFERS + name) ? "the compiler gives it another value" : undefined;
}

/** Checks each decided reading against `-E -dM`: the definition in force, and any integer that it is said to come to. */
export async function disagreements(
  unit: Unit,
  profile: Profile,
  readings: ReadonlyMap<string, Reading>,
): Promise<string[]> {
  const checks = [...readings].map(([name, { integer }]) => {
    if (integer === undefined) return "";
    return `#if (${name}) != ${BigInt.asUintN(64, integer)}u\n#define ${DIFFERS}${name}\n#endif\n`;
  });
  const macros = await dump(profile, unit, `#include "${unit.header}"\n${checks.join("")}`);
  return [...readings].flatMap(([name, reading]) => {
    const fault = faultOf(name, reading, macros);
    return fault === undefined ? [] : `${profile.id}: ${name} is ${JSON.stringify(reading.cell)}, but ${fault}`;
  });
}
