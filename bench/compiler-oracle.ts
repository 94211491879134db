import { execFile } from "node:child_process";
import { parseMacroDump } from "../scripts/knowledge/compilers.ts";
import { tokenize } from "../src/syntax/lexer.ts";
import { definitionText } from "../src/analysis/toolchains/binding.ts";
import type { Profile } from "../src/analysis/toolchains/profiles.ts";
import type { MacroValue } from "../src/analysis/toolchains/macro-value.ts";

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

/** The macros at the end of `source` on a profile such as `gcc/c++17`, or undefined if the compiler rejects it. */
export function dumpMacros(
  id: string,
  directory: string,
  includeDirectories: readonly string[],
  source: string,
): Promise<Map<string, string> | undefined> {
  const [toolchain = "", standard] = id.split("/");
  const [program, ...flags] = COMPILERS[toolchain]!;
  const mode = standard === "c" ? ["-xc", "-std=c17"] : ["-xc++", `-std=${standard}`];
  const args = [...flags, ...mode, "-w", ...includeDirectories.map((path) => `-I${path}`), "-E", "-dM", "-"];
  return new Promise((resolve, reject) => {
    const child = execFile(program, args, { cwd: directory, maxBuffer: 1 << 28 }, (error, stdout) => {
      if (typeof error?.code === "string") reject(new Error(`could not run ${program}: ${error.message}`));
      else resolve(error ? undefined : parseMacroDump(stdout));
    });
    child.stdin?.end(source);
  });
}

function faultOf(
  name: string,
  { cell, macro }: MacroValue,
  macros: Map<string, string> | undefined,
): string | undefined {
  if (cell.state === "unknown") return undefined;
  if (!macros) return cell.state === "error" ? undefined : "the compiler rejects the header";
  if (cell.state === "error") return "the compiler accepts the header";
  const real = macros.get(name);
  if (real === undefined) return cell.state === "undefined" ? undefined : "the compiler does not define it";
  if (!macro || tokensOf(real) !== tokensOf(definitionText(macro))) return `the compiler defines it as${real}`;
  return macros.has(DIFFERS + name) ? "the compiler gives it another value" : undefined;
}

/** Checks each decided value against `-E -dM`: the definition in force, and any integer that it is said to come to. */
export async function disagreements(
  unit: Unit,
  profile: Profile,
  values: ReadonlyMap<string, MacroValue>,
): Promise<string[]> {
  const checks = [...values].map(([name, { integer }]) => {
    if (integer === undefined) return "";
    return `#if (${name}) != ${BigInt.asUintN(64, integer)}u\n#define ${DIFFERS}${name}\n#endif\n`;
  });
  const macros = await dumpMacros(
    profile.id,
    unit.directory,
    [unit.includeDirectory],
    `#include "${unit.header}"\n${checks.join("")}`,
  );
  return [...values].flatMap(([name, value]) => {
    const fault = faultOf(name, value, macros);
    return fault === undefined ? [] : `${profile.id}: ${name} is ${JSON.stringify(value.cell)}, but ${fault}`;
  });
}
