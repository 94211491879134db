import type { CompilerFacts } from "./facts.ts";
import { lineFinder } from "./lines.ts";

const PROCESSORS_OF_PLATFORMS: readonly (readonly [RegExp, string])[] = [
  [/avr/, "avr"],
  [/espressif/, "xtensa"],
  [/msp430/, "msp430"],
  [/pic32/, "mips"],
  [/gd32v|sifive|kendryte|ch32v|riscv/, "riscv"],
  [/stm32|atmelsam|nrf5|teensy|raspberrypi|nxp|kinetis|silicon|titiva|renesas|maxim|apollo/, "arm"],
];

/** Each `platform` of a platformio.ini is a cross GCC, but for those that run on a desktop. */
export function readPlatformIo(text: string): CompilerFacts {
  const lineAt = lineFinder(text);
  const platforms = [...text.matchAll(/^platform[ \t]*=\s*([^\s;$][^\s;]*)/gm)];
  return {
    compilers: platforms.map(({ 1: platform = "", index }) => {
      const found = { compiler: "gcc", line: lineAt(index), role: "build" } as const;
      if (/native|linux/.test(platform)) return { ...found, system: "linux" };
      if (/windows/.test(platform)) return { ...found, system: "windows" };
      if (/mcs51|stm8/.test(platform)) return { ...found, compiler: "SDCC", system: "none" };
      const processor = PROCESSORS_OF_PLATFORMS.find(([pattern]) => pattern.test(platform))?.[1];
      return { ...found, system: "none", processor };
    }),
  };
}

/** The project file of an IDE that has a compiler of its own. */
export function ideProject(compiler: string): () => CompilerFacts {
  return () => ({ compilers: [{ compiler, system: "none", line: 1, role: "extra" }] });
}
