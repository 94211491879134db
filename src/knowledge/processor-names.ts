import type { Processor } from "./toolchain-format.ts";

/** The names that compilers have for each processor, the usual ones first. Which compiler has which is in the profiles. */
export const PROCESSOR_NAMES: ReadonlyMap<Processor, readonly string[]> = new Map([
  ["x86-64", ["__x86_64__", "_M_X64", "__x86_64", "__amd64__", "__amd64", "_M_AMD64"]],
  ["x86", ["__i386__", "_M_IX86", "__i386", "i386", "_X86_"]],
  ["aarch64", ["__aarch64__", "_M_ARM64", "__arm64__", "__arm64"]],
  ["arm", ["__arm__", "_M_ARM", "__arm"]],
]);
