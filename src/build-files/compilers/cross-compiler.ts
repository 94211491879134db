import { compilerNamed, processorNamed, targetIn } from "./compiler-names.ts";
import type { Compiler, Target } from "./facts.ts";

const SYSTEMS: Readonly<Record<string, string>> = {
  generic: "none",
  "generic-elf": "none",
  "bare metal": "none",
  baremetal: "none",
  darwin: "macos",
};

/** What a toolchain file or a cross file chooses: a compiler's command, with a system and a processor as CMake or Meson name them. */
export function crossCompiler(command: string, systemName?: string, processorName?: string): Compiler | undefined {
  const words = command.split(/[\s;]+/);
  // `${PREFIX}gcc` is still GCC.
  const named = words
    .map((word) => compilerNamed(word) ?? compilerNamed(word.replace(/.*[*}]-?(?=\w)/, "")))
    .find(Boolean);
  const system = systemName?.toLowerCase();
  const stated: Target = {
    system: system && Object.hasOwn(SYSTEMS, system) ? SYSTEMS[system] : system,
    processor: processorNamed(processorName?.replace(/^cortex-m.*/i, "arm") ?? ""),
  };
  const ofTriple = named?.system ? named : words.map(targetIn).find(Boolean);
  const target = { ...stated, ...ofTriple, processor: ofTriple?.processor ?? stated.processor };
  if (!named) return ofTriple && { compiler: "gcc", ...target };
  const isApples = /^(?:macos|ios)$/.test(target.system ?? "") && named.compiler === "clang";
  return { ...named, ...target, compiler: isApples ? "apple-clang" : named.compiler };
}
