import { type Standard, STANDARDS } from "../../knowledge/toolchain-format.ts";
import { groupBy } from "../../index/memo.ts";
import type { Profile } from "./profiles.ts";
import type { Columns } from "./table.ts";

interface Group {
  readonly labels: string[];
  readonly chosen: readonly Standard[];
  readonly available: readonly Standard[];
}

function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** "C++20 and later". Empty for all modes. */
function modesOf({ chosen, available }: Group): string {
  if (chosen.length === available.length) return "";
  const all = available.filter((standard) => standard !== "c");
  const cxx = all.filter((standard) => chosen.includes(standard));
  const names = cxx.map((standard) => standard.toUpperCase());
  const start = all.indexOf(cxx[0]!);
  const isRun = cxx.length > 1 && all[start + cxx.length - 1] === cxx.at(-1);
  let parts = names;
  if (isRun && cxx.length === all.length) parts = ["C++"];
  else if (isRun && cxx.at(-1) === all.at(-1)) parts = [`${names[0]} and later`];
  else if (isRun && cxx.length > 2) parts = [`${names[0]} to ${names.at(-1)}`];
  return listed(chosen.includes("c") ? ["C", ...parts] : parts);
}

function standardsOf(profiles: readonly Profile[]): Standard[] {
  return STANDARDS.filter((standard) => profiles.some((profile) => profile.standard === standard));
}

/** Names some of the profiles in few words. A mode that a toolchain lacks, as MSVC does C++11, never splits a group. */
export function columnsOf(chosen: readonly Profile[], all: readonly Profile[]): Columns {
  const byToolchain = groupBy(all, ({ label }) => label);
  const groups: Group[] = [];
  for (const [label, profiles] of [...byToolchain].sort((a, b) => b[1].length - a[1].length)) {
    const available = standardsOf(profiles);
    const own = standardsOf(profiles.filter((profile) => chosen.includes(profile)));
    if (own.length === 0) continue;
    const group = groups.find((one) => available.every((mode) => one.chosen.includes(mode) === own.includes(mode)));
    if (group) group.labels.push(label);
    else groups.push({ labels: [label], chosen: own, available });
  }
  const order = [...byToolchain.keys()];
  const phrases = groups.map((group) => {
    const isAll = order.length > 1 && group.labels.length === order.length;
    const toolchains = isAll ? "all toolchains" : listed(order.filter((label) => group.labels.includes(label)));
    return [toolchains, modesOf(group)].filter(Boolean).join(", ");
  });
  return { profiles: chosen.map(({ id }) => id), where: phrases.join("; ") };
}
