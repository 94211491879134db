import { append } from "../../../src/index/memo.ts";
import { type BuiltInToolchain, modeOf, type Standard, STANDARDS } from "../../../src/knowledge/toolchain-format.ts";
import { writeModule } from "../files.ts";
import { ALIASES, catalogue, type Toolchain } from "./catalogue.ts";
import { FactTable } from "./fact-table.ts";
import { watchedNames } from "./header-macros.ts";
import { install } from "./installation.ts";
import { recordedHeaders } from "./profile.ts";
import { SelectingMacros } from "./selecting-macros.ts";
import { writeStandardNames } from "./standard-names.ts";

type Choice = readonly [toolchain: Toolchain, standard: Standard];

/** The order that makes the longest runs of equal facts. C's headers follow the mode, and C++'s the library. */
function inTableOrder(choices: readonly Choice[]): Choice[] {
  const keyOf = ([{ identity }, standard]: Choice): string => {
    const { cLibrary, processor, library, release, compiler } = identity;
    const { language, year, isGnu } = modeOf(standard);
    const within = language === "c" ? [isGnu, year] : [library?.name, library!.release + 10, year];
    return [language, cLibrary, processor, ...within, compiler, release + 10, isGnu].join();
  };
  return choices.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}

function describe(
  { identity, runner, wasProbed }: Toolchain,
  standards: readonly Standard[],
): Omit<BuiltInToolchain, "lacks"> {
  const alias = ALIASES[identity.id];
  return {
    ...identity,
    aliases: alias ? [alias] : [],
    source: runner ? "compiler" : "documentation",
    standards: STANDARDS.filter((standard) => standards.includes(standard)),
    wasProbed,
  };
}

export function generateToolchains(): void {
  const toolchains = catalogue();
  for (const { needs } of toolchains) needs.forEach(install);
  writeStandardNames();

  const [table, selecting] = [new FactTable(), new SelectingMacros(watchedNames())];
  const standardsOf = new Map<Toolchain, Standard[]>();
  const choices = toolchains.flatMap((toolchain) =>
    STANDARDS.flatMap((mode): Choice[] =>
      toolchain.identity.library || modeOf(mode).language === "c" ? [[toolchain, mode]] : [],
    ),
  );
  for (const [toolchain, standard] of inTableOrder(choices)) {
    const { flag, profile } = toolchain.profile(standard) ?? {};
    if (!profile) continue;
    const { identity, drivers } = toolchain;
    table.add(
      `${identity.id}/${standard}`,
      `${drivers[modeOf(standard).language === "c" ? 0 : 1]} ${flag}`.trim(),
      profile,
    );
    if (toolchain.wasProbed || identity.compiler === "msvc") selecting.add(identity.cLibrary, profile);
    append(standardsOf, toolchain, standard);
  }

  const list = toolchains.map((toolchain) => JSON.stringify(describe(toolchain, standardsOf.get(toolchain)!)));
  writeModule("toolchain-list", [
    'import type { BuiltInToolchain } from "../toolchain-format.ts";',
    `export const TOOLCHAINS: readonly Omit<BuiltInToolchain, "lacks">[] = [\n${list.join(",\n")}\n];`,
    `export const RECORDED_HEADERS: readonly string[] = ${JSON.stringify(recordedHeaders().all)};`,
  ]);
  writeModule("toolchain-facts", table.toStatements());
  selecting.write();
}
