import { runCached } from "./run.ts";

export const CLANG = "clang-22";
export const OLD_CLANG = "clang-14";
export const GCC = "gcc-12";
export const MINGW = "x86_64-w64-mingw32-gcc-posix";

/** Each macro of `-dM` output, with what follows its name: " 1", or "(x) x" for one with parameters. */
export function parseMacroDump(dump: string): Map<string, string> {
  return new Map([...dump.matchAll(/^#define (\w+)(.*)$/gm)].map(([, name = "", rest = ""]) => [name, rest.trimEnd()]));
}

/** The macros that are defined at the end of `source`, or undefined if the compiler rejects it. */
export function macrosAfter(command: readonly string[], source = ""): Map<string, string> | undefined {
  const { ok, stdout } = runCached([...command, "-dM", "-E", "-"], source);
  return ok ? parseMacroDump(stdout) : undefined;
}

/** The nonzero answers of a probe operator, or undefined if the compiler lacks the operator. */
export function askProbe(
  command: readonly string[],
  operator: string,
  candidates: readonly string[],
): Map<string, number> | undefined {
  const isNumeric = operator.endsWith("attribute");
  const questions = candidates.map((argument, index) => {
    const call = `${operator}(${argument})`;
    return `#if ${call}\n@${index} ${isNumeric ? call : 1}\n#endif\n`;
  });
  // Some candidates are not valid arguments. The compiler reports those and goes on.
  const source = `#ifdef ${operator}\n@present\n${questions.join("")}#endif\n@end\n`;
  const { stdout, stderr } = runCached([...withoutErrorLimit(command), "-E", "-P", "-"], source);
  if (!stdout.includes("@end")) throw new Error(`${command.join(" ")} gave up on ${operator}:\n${stderr.slice(-500)}`);
  if (!stdout.includes("@present")) return undefined;
  const answers = [...stdout.matchAll(/^@(\d+) (\d+)L?$/gm)];
  return new Map(answers.map(([, index, value]) => [candidates[Number(index)] ?? "", Number(value)]));
}

/** For a source with thousands of expected errors, which are read by their line numbers. */
export function withoutErrorLimit(command: readonly string[]): string[] {
  const isClang = command[0]?.includes("clang");
  return [
    ...command,
    "-w",
    ...(isClang ? ["-ferror-limit=0", "-fno-caret-diagnostics"] : ["-fno-diagnostics-show-caret"]),
  ];
}
