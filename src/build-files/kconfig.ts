import type { BuildFile } from "./build-file.ts";
import { computedNames } from "./computed-names.ts";

const PREFIX = "CONFIG_";
const ENTRY =
  /^[ \t]*(?:(?:menuconfig|config|configdefault|choice)[ \t]+([\w$()-]+)[ \t]*(?:#.*)?$|(?:def_)?tristate\b)/gm;

export function readKconfig(file: BuildFile): void {
  file.system = "kconfig";
  let symbols: string[] = [];
  let offset = 0;
  for (const match of file.text.matchAll(ENTRY)) {
    if (match[1] === undefined) {
      for (const symbol of symbols) file.define(`${symbol}_MODULE`, offset, "generated");
      continue;
    }
    symbols = match[1].includes("$") ? computedNames(PREFIX + match[1], 0).names : [PREFIX + match[1]];
    offset = match.index;
    for (const symbol of symbols) file.define(symbol, offset, "generated");
  }
  // Kconfig spells symbols without the prefix, and testing such a spelling in C is a mistake that it must not excuse.
  file.mentioningText = file.text.match(/\bCONFIG_\w+/g)?.join(" ") ?? "";
}

/** The values that a project chooses, as in prj.conf. The symbols often belong to an SDK outside the tree. */
export function readKconfigValues(file: BuildFile): void {
  for (const match of file.text.matchAll(/^(?:# )?(CONFIG_\w+)(?:=| is not set)/gm)) {
    file.define(match[1] ?? "", match.index, "variable");
  }
}
