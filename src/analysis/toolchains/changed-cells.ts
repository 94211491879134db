import { groupBy } from "../../index/memo.ts";
import { columnsOf } from "./columns.ts";
import type { Profile } from "./profiles.ts";
import { cellsOf, type MacroValue } from "./macro-value.ts";
import type { Cell, ChangeRow, Columns } from "./table.ts";

type ChangedCells = Columns & { readonly before: Cell; readonly after: Cell };

/** One row for each distinct change of a macro's value. `isTouched` says that its own definition changed. */
export function changedCells(
  profiles: readonly Profile[],
  before: readonly MacroValue[],
  after: readonly MacroValue[],
  isTouched: boolean,
): ChangedCells[] {
  const cells = cellsOf([...before, ...after]);
  const pairs = profiles.map((profile, at) => ({
    profile,
    before: cells[at]!,
    after: cells[profiles.length + at]!,
    differs: before[at]!.key !== after[at]!.key,
  }));
  // A C++ header fails as C on both sides, and so does a new one, which had no macros before.
  const compiling = pairs.filter(
    ({ before: { state }, after }) => after.state !== "error" || (state !== "error" && state !== "undefined"),
  );
  // A new include of a dependency casts doubt on every macro after it, and that is no news about any of them.
  const changed = compiling.filter(
    (pair) => pair.differs && (isTouched || (pair.before.state === "unknown") === (pair.after.state === "unknown")),
  );
  const all = compiling.map(({ profile }) => profile);
  return [...groupBy(changed, (pair) => JSON.stringify([pair.before, pair.after])).values()].map((group) => ({
    before: group[0]!.before,
    after: group[0]!.after,
    ...columnsOf(
      group.map(({ profile }) => profile),
      all,
    ),
  }));
}

/** Two headers can show one change. A header that now fails shows it for every macro, and once is enough. */
export function withoutRepeats(rows: readonly ChangeRow[]): ChangeRow[] {
  const groups = groupBy(rows, ({ name, path, before, after, profiles, given }) =>
    JSON.stringify(after.state === "error" ? [path, after, profiles, given] : [name, before, after, profiles, given]),
  );
  return [...groups.values()].map(([first]) => first!);
}
