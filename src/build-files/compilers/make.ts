import { withoutHashComments } from "../text.ts";
import { targetIn } from "./compiler-names.ts";
import { crossCompiler } from "./cross-compiler.ts";
import type { CompilerFacts, NamedCompiler } from "./facts.ts";
import { lineFinder } from "./lines.ts";

const STATEMENT =
  /^[ \t]*(?:(if(?:n?eq|n?def))\b|(endif)\b|(?:(?:export|override)[ \t]+)?(\w+)[ \t]*[:?]{0,2}=[ \t]*(.{0,300}))/gm;
const CHOOSES_COMPILER = /^(?:CC|CXX|TARGET_CC|TRGT|PREFIX)$|CROSS|TOOLCHAIN|(?:SDK|GCC|ARM|TOOLS?|GNU)_?PREFIX/;

/** The cross compilers that a makefile names. `CC = gcc` only repeats the default, and says nothing. */
export function readMakeCompilers(text: string, isMain: boolean): CompilerFacts {
  if (!/-(?:eabi|elf|linux-|w64-)|avr-|msp430-/.test(text)) return {};
  const lineAt = lineFinder(text);
  const compilers: NamedCompiler[] = [];
  let depth = 0;
  let buildsForHost = false;
  for (const { 1: opens, 2: closes, 3: name = "", 4: value = "", index } of withoutHashComments(text).matchAll(
    STATEMENT,
  )) {
    depth = Math.max(0, depth + Number(!!opens) - Number(!!closes));
    if (!CHOOSES_COMPILER.test(name)) continue;
    const command = value.replace(/\$[({]\w+[)}]/g, "/").trim();
    const compiler = command.split(/\s+/).some(targetIn) ? crossCompiler(command) : undefined;
    buildsForHost ||= /^(?:CC|CXX)$/.test(name) && /^(?:cc|gcc|clang|[cg]\+\+)\b/.test(value) && !compiler;
    // Firmware often chooses among boards. A program for a desktop has a cross build only as an extra.
    const isOnlyWay = compiler?.system === "none" || (isMain && depth === 0);
    if (compiler) compilers.push({ ...compiler, line: lineAt(index), role: isOnlyWay ? "build" : "extra" });
  }
  return { compilers: buildsForHost ? compilers.map((one) => ({ ...one, role: "extra" })) : compilers };
}
