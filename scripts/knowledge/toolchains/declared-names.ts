// Compiles one translation unit that includes every standard header and then uses each name on a line of its own.
import { withoutErrorLimit } from "../compilers.ts";
import { runCached } from "../run.ts";
import { exportedNames, useOf } from "./exported-names.ts";

export interface DeclaredNames {
  readonly declared: Map<string, boolean>;
  /** The headers that preprocess, and do not compile. */
  readonly broken: readonly string[];
}

const NEVER_DECLARED = "std::the_compiler_read_to_the_end";

function compile(command: readonly string[], lines: readonly string[]): { ok: boolean; stderr: string } {
  const quick = command[0]!.includes("clang") ? ["-fno-spell-checking"] : [];
  return runCached([...withoutErrorLimit(command), ...quick, "-fsyntax-only", "-"], `${lines.join("\n")}\n`);
}

/** The lines of the translation unit that have an error, or include a header that has one. Counted from 0. */
function failingLines(diagnostics: string): Set<number> {
  const failing = new Set<number>();
  let including = 0;
  for (const line of diagnostics.split("\n")) {
    including = Number(/from <stdin>:(\d+)/.exec(line)?.[1] ?? including);
    if (/^\S+ (?:fatal )?error:/.test(line)) failing.add(Number(/^<stdin>:(\d+)/.exec(line)?.[1] ?? including) - 1);
  }
  return failing;
}

/** `usable` has the standard headers that preprocess. */
export function declaredNames(command: readonly string[], usable: readonly string[]): DeclaredNames {
  const names = [...exportedNames().keys(), NEVER_DECLARED];
  const includes = usable.map((header) => `#include <${header}>`);
  const { stderr } = compile(command, [...includes, ...names.map((name, at) => `namespace n${at} { ${useOf(name)} }`)]);
  const failing = failingLines(stderr);

  const broken = usable.filter((_, at) => failing.has(at) && !compile(command, [includes[at]!]).ok);
  if (broken.length > 0) {
    const rest = declaredNames(
      command,
      usable.filter((header) => !broken.includes(header)),
    );
    return { declared: rest.declared, broken: [...broken, ...rest.broken] };
  }
  if (!failing.has(usable.length + names.length - 1))
    throw new Error(`${command.join(" ")} gave up:\n${stderr.slice(-1000)}`);
  return { declared: new Map(names.slice(0, -1).map((name, at) => [name, !failing.has(usable.length + at)])), broken };
}
