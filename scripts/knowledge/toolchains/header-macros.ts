// What each recorded header defines on a real compiler, when it is included alone.
import { lazy } from "../../../src/index/memo.ts";
import { words } from "../../../src/knowledge/sorted-table.ts";
import type { HeaderState } from "../../../src/knowledge/toolchain-format.ts";
import { parseMacroDump } from "../compilers.ts";
import { readYaml } from "../files.ts";
import { cached, runCached, versionOf } from "../run.ts";
import type { AskedCompiler } from "./compiler-state.ts";
import type { Macro } from "./directives.ts";
import { addMacro, bitsOf, type Fact, isCxxHeader, type Profile, recordedHeaders } from "./profile.ts";
import { Replayer } from "./replay.ts";

export type HeaderFacts = Omit<Profile, "declared">;

export const watchedNames = lazy(() => words(readYaml<{ names: string }>("selecting-macros.yml").names));

/** Holds the replay against the compiler, on a translation unit that includes all of these. */
function confirm(
  replayer: Replayer,
  command: readonly string[],
  compiler: AskedCompiler,
  headers: readonly string[],
): void {
  const source = headers.map((header) => `#include <${header}>\n`).join("");
  const real = parseMacroDump(runCached([...command, "-w", "-E", "-dM", "-"], source).stdout);
  const names = new Set([...real.keys(), ...replayer.include(headers).macros.map(({ name }) => name)]);
  const squeezed = (definition: string | undefined): string | undefined => definition?.replaceAll(" ", "");
  const differing = [...names].filter(
    (name) =>
      squeezed(real.get(name)) !== squeezed(replayer.macro(name)?.definition) && !compiler.operators.includes(name),
  );
  if (differing.length > 0) {
    throw new Error(
      `The replay of ${command.join(" ")} differs from the compiler on ${differing.slice(0, 20).join(" ")}`,
    );
  }
}

function replayEach(command: readonly string[], compiler: AskedCompiler): HeaderFacts {
  const { read, sampled, wanted } = recordedHeaders();
  const replayer = new Replayer({ ...compiler, watched: new Set(watchedNames()) });
  const facts: HeaderFacts = { macros: new Map<string, Fact>(), states: new Map(), tooLate: new Map() };
  const givers = new Map<Macro, bigint>();
  let sampledNames: Set<string> | undefined;
  const replay = (header: string): HeaderState => {
    const { failure, macros, testedOnce } = replayer.include([header]);
    // GCC 9's <execution> needs TBB, which a user may well have.
    if (failure) return failure === "missing-header" && isCxxHeader(header) ? "unknown" : "error";
    const [bit, isSampled] = [bitsOf([header]), sampled.includes(header)];
    if (isSampled) sampledNames ??= new Set([...wanted, ...[...givers.keys()].map(({ name }) => name)]);
    for (const macro of macros) {
      if (!isSampled || sampledNames!.has(macro.name)) givers.set(macro, (givers.get(macro) ?? 0n) | bit);
    }
    for (const name of testedOnce) facts.tooLate.set(name, (facts.tooLate.get(name) ?? 0n) | bit);
    return isSampled ? "partial" : "complete";
  };
  for (const header of [...read, ...sampled])
    facts.states.set(header, replayer.has(header) ? replay(header) : "missing");
  for (const [{ name, definition }, headers] of givers) addMacro(facts.macros, name, definition, headers);
  // A GNU mode of C++ reads nearly the same directives as its strict twin, which is confirmed.
  const complete = read.filter((header) => facts.states.get(header) === "complete");
  if (!command.at(-1)!.startsWith("-std=gnu++")) confirm(replayer, command, compiler, complete);
  return facts;
}

export function headerFacts(command: readonly string[], compiler: AskedCompiler): HeaderFacts {
  const { read, sampled, wanted, lookedFor } = recordedHeaders();
  const key = ["headers", versionOf(command[0]!), command, read, sampled, wanted, watchedNames()];
  const facts = cached(key, () => replayEach(command, compiler));
  const finder = new Replayer({ ...compiler, predefined: new Map() });
  for (const header of lookedFor) facts.states.set(header, finder.has(header) ? "partial" : "missing");
  return facts;
}
