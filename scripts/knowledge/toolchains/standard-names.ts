import { lazy } from "../../../src/index/memo.ts";
import { words } from "../../../src/knowledge/sorted-table.ts";
import type { StandardName } from "../../../src/knowledge/standard-names.ts";
import { modeOf, STANDARDS } from "../../../src/knowledge/toolchain-format.ts";
import { readData, sortedTable, writeModule } from "../files.ts";
import { exportedNames } from "./exported-names.ts";
import { measuredNames, namesOfCxx98 } from "./invocation.ts";
import { clang, CLANG_VERSIONS, gcc, GCC_VERSIONS, libcxx, type Runner } from "./runners.ts";

/** Where a name that several headers declare, and that no feature claims, is at home. */
const HOMES = ["type_traits", "tuple", "functional", "iterator", "string", "system_error", "cmath", "atomic", "memory"];

interface FeatureRule {
  readonly since: number;
  readonly header: string;
  readonly names: RegExp;
  readonly feature: NonNullable<StandardName["feature"]>;
}

function featureRules(): FeatureRule[] {
  const [, ...lines] = readData("name-features.tsv").trim().split("\n");
  return lines.map((line) => {
    const [since, macro, value, header = "", names = ""] = line.split("\t");
    const pattern = new RegExp(`^std::(?:${words(names).join("|").replaceAll("*", ".*")})$`);
    return {
      since: Number(since),
      header,
      names: pattern,
      feature: { macro: `__cpp_lib_${macro}`, value: Number(value) },
    };
  });
}

/** The year of the first mode in which each name is declared. */
function firstYears(runner: Runner): Map<string, number> {
  const years = new Map<string, number>();
  for (const standard of STANDARDS.filter((standard) => standard.startsWith("c++")).reverse()) {
    for (const [name, isDeclared] of measuredNames(runner, standard).declared) {
      if (isDeclared) years.set(name, modeOf(standard).year);
    }
  }
  return years;
}

export const standardNames = lazy((): Map<string, StandardName> => {
  const [newestGcc, newestClang] = [gcc(parseInt(GCC_VERSIONS.at(-1)!)), parseInt(CLANG_VERSIONS.at(-1)!)];
  const isOld = namesOfCxx98(newestGcc);
  const libraries = [newestGcc, clang(newestClang, libcxx(newestClang))].map(firstYears);
  const rules = featureRules();
  const unused = new Set(rules);
  const names = new Map<string, StandardName>();
  for (const [name, exporting] of exportedNames()) {
    // Each library offers some names early, and none offers one late.
    const since = Math.max(...libraries.map((years) => years.get(name) ?? 0));
    if (since === 0 || isOld.get(name)) continue;
    const rule = rules.find(
      (rule) =>
        rule.since === since && (rule.header === "*" || exporting.includes(rule.header)) && rule.names.test(name),
    );
    if (rule) unused.delete(rule);
    const header = [rule?.header ?? "", ...HOMES].find((home) => exporting.includes(home)) ?? exporting[0]!;
    const headers = [header, ...exporting.filter((other) => other !== header && other !== "iosfwd")];
    names.set(name, { name, header, headers, since, feature: rule?.feature });
  }
  for (const { feature } of unused) console.warn(`A line of name-features.tsv for ${feature.macro} matches no name.`);
  return names;
});

export function writeStandardNames(): void {
  const rows = [...standardNames().values()].map(({ name, headers, since, feature }): [string, string] => [
    name.slice("std::".length),
    [headers.join(), since % 100, ...(feature ? [feature.macro.slice("__cpp_lib_".length), feature.value] : [])].join(
      " ",
    ),
  ]);
  writeModule("standard-names", [`export const STANDARD_NAMES: string = ${sortedTable(rows)};`]);
}
