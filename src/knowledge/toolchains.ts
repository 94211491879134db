import { BUILT_IN_TOOLCHAINS } from "./generated/toolchain-list.ts";
import type { BuiltInToolchain } from "./toolchain-format.ts";

export { BUILT_IN_TOOLCHAINS };

export function builtInToolchain(idOrAlias: string): BuiltInToolchain | undefined {
  return BUILT_IN_TOOLCHAINS.find(({ id, aliases }) => id === idOrAlias || aliases.includes(idOrAlias));
}
