import { memoizeByKey } from "../../../src/index/memo.ts";
import { modeOf, type Standard } from "../../../src/knowledge/toolchain-format.ts";
import { standardHeaders } from "../headers.ts";
import { askCompiler, type AskedCompiler } from "./compiler-state.ts";
import { type DeclaredNames, declaredNames } from "./declared-names.ts";
import { headerFacts } from "./header-macros.ts";
import { isCxxHeader } from "./profile.ts";
import { Replayer } from "./replay.ts";
import type { Runner } from "./runners.ts";

/** What compilers called a standard before it was published. */
const DRAFT_NAMES: Readonly<Record<string, string>> = { "++20": "++2a", "++23": "++2b", "++26": "++2c", "23": "2x" };

export interface Invocation {
  /** `-std=c++2a`. */
  readonly flag: string;
  readonly command: readonly string[];
  readonly compiler: AskedCompiler;
}

/** Undefined where the compiler has no such mode. */
export function invoke(runner: Runner, standard: Standard | "c++98"): Invocation | undefined {
  const language = standard.includes("++") ? "c++" : "c";
  const name = standard === "c" ? "c17" : standard;
  const draft = name.replace(/(?:\+\+)?\d+$/, (year) => DRAFT_NAMES[year] ?? year);
  for (const flag of new Set([`-std=${name}`, `-std=${draft}`])) {
    const command = [...runner.command(language), `-x${language}`, flag];
    const compiler = askCompiler(command);
    if (compiler) return { flag, command, compiler };
  }
  return undefined;
}

const cxxHeaders = memoizeByKey((year: number) =>
  [...standardHeaders()].flatMap(([header, row]) => (isCxxHeader(header) && parseInt(row) <= year ? [header] : [])),
);

export function namesOfCxx98(runner: Runner): Map<string, boolean> {
  const { command, compiler } = invoke(runner, "c++98")!;
  const replayer = new Replayer(compiler);
  return declaredNames(
    command,
    cxxHeaders(1998).filter((header) => !replayer.include([header]).failure),
  ).declared;
}

/** A GNU mode is not compiled again: it gets its strict twin's answers. */
export function measuredNames(runner: Runner, standard: Standard): DeclaredNames {
  if (modeOf(standard).language === "c") return { declared: new Map(), broken: [] };
  const { command, compiler } = invoke(runner, standard.replace("gnu", "c") as Standard)!;
  const { states } = headerFacts(command, compiler);
  return declaredNames(
    command,
    cxxHeaders(Infinity).filter((header) => states.get(header) === "complete"),
  );
}
