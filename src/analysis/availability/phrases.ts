import type { Toolchain } from "./sample-toolchains.ts";

/** 2017 is "C++17". */
export function standardName(year: number): string {
  return `C++${String(year).slice(2)}`;
}

/** "GCC 15 in C++17 mode". */
export function inMode({ name, standard, age }: Toolchain): string {
  if (age === "lagging") return name;
  return `${name} in ${standard === "c" ? "C" : standardName(standard)} mode`;
}
