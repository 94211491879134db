import { featureMacro } from "../../knowledge/feature-macros.ts";
import { systemMacro } from "../../knowledge/system-macros.ts";
import { headerBit, RECORDED_HEADERS } from "../../knowledge/toolchain-facts.ts";
import type { SourceFile } from "../../syntax/directive.ts";
import { groupBy } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTemplatePath, isTranslationUnit } from "../../index/source-paths.ts";
import { columnsOf } from "./columns.ts";
import { entryHeaderFor } from "./entry-header.ts";
import { Evaluator, explainBudget, profilesFor } from "./evaluator.ts";
import type { SupportRow } from "./library-support.ts";
import { documentedLabels, type Profile } from "./profiles.ts";
import { cellsOf } from "./macro-value.ts";
import type { ValueTable } from "./table.ts";

function tableOf(
  project: Project,
  name: string,
  entry: SourceFile | string | undefined,
  profiles: readonly Profile[],
): ValueTable | undefined {
  const values = new Evaluator(project, explainBudget()).evaluate({ entry, names: [name] }, profiles)?.[0];
  if (!values?.length) return undefined;
  const cells = cellsOf(values).map((value, at) => ({ value, profile: profiles[at]! }));
  const rows = [...groupBy(cells, ({ value }) => JSON.stringify(value)).values()].map((group) => ({
    value: group[0]!.value,
    ...columnsOf(
      group.map(({ profile }) => profile),
      profiles,
    ),
  }));
  const after = typeof entry === "string" ? `<${entry}>` : entry?.path;
  return { after, rows, documented: documentedLabels(profiles) };
}

/** A project's macro on each profile, as seen from the reviewed header that has the most definitions of it. */
export function projectValues(
  project: Project,
  name: string,
  profiles: readonly Profile[],
  isReviewed: (path: string) => boolean,
): ValueTable | undefined {
  const byFile = [...groupBy(project.macros.definitions(name), ({ file }) => file)];
  const rank = ({ path }: SourceFile): number => 2 * Number(isReviewed(path)) + Number(!isTranslationUnit(path));
  const [best] = byFile
    .filter(([{ path }]) => !isTemplatePath(path))
    .sort(([a, inA], [b, inB]) => rank(b) - rank(a) || inB.length - inA.length);
  const entry = best && entryHeaderFor(project, best[0]);
  return entry && tableOf(project, name, entry, profilesFor(entry.path, profiles));
}

/** A toolchain's own macro on each profile, after the header that defines it on the most. */
export function toolchainValues(project: Project, name: string, profiles: readonly Profile[]): ValueTable | undefined {
  const feature = featureMacro(name);
  const facts = profiles.flatMap((profile) => profile.macro(name) ?? []);
  if (!feature && facts.length === 0 && systemMacro(name)?.origin !== "compiler") return undefined;
  const reach = (header: string): number => facts.filter(({ headers }) => headers & headerBit(header)).length;
  const widest = ["version", ...RECORDED_HEADERS].reduce((best, next) => (reach(next) > reach(best) ? next : best));
  const header =
    feature?.scope === "library" && reach(widest) === 0 ? "version" : reach(widest) > 0 ? widest : undefined;
  const isCxx = feature !== undefined || (header !== undefined && !header.endsWith(".h"));
  return tableOf(
    project,
    name,
    header,
    profiles.filter(({ language }) => !isCxx || language === "c++"),
  );
}

/** Where a header of the tree gets through the preprocessor, with no option set. */
export function preprocessingOf(project: Project, file: SourceFile, all: readonly Profile[]): SupportRow[] {
  const profiles = profilesFor(file.path, all);
  // The value of any macro tells whether the run failed.
  const values = new Evaluator(project, explainBudget()).evaluate(
    { entry: file, names: ["__FILE__"], followsIncludes: true },
    profiles,
  )?.[0];
  const causes = groupBy(values?.keys() ?? [], (at) =>
    values![at]!.cell.state === "error" ? values![at]!.cell.value : undefined,
  );
  return Array.from(causes, ([cause, places]) => ({
    support: cause === undefined ? "works" : "error",
    cause,
    ...columnsOf(
      places.map((at) => profiles[at]!),
      profiles,
    ),
  }));
}
