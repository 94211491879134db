import picocolors from "picocolors";
import { listed, standardLabel } from "../analysis/toolchains/columns.ts";
import type { Place } from "../index/compiler-index.ts";
import { groupBy } from "../index/memo.ts";
import { inWords, type ToolchainReport } from "../scan/toolchain-report.ts";
import { terminalText } from "./terminal-text.ts";
import { documentedNote } from "./toolchain-table.ts";

const ORIGINS = {
  settings: "Toolchains, from the settings",
  tree: "Toolchains, from CI and the build files, each from its oldest release on",
  defaults: "Toolchains, by default, since nothing here says what the project builds with",
};

type PlaceText = (place: Partial<Place>, otherwise?: string) => string;

function toolchainLines({ toolchains }: ToolchainReport): string[] {
  const byName = toolchains.toSorted((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }));
  const families = groupBy(byName, ({ label }) => label.replace(/ [\d.]+/g, ""));
  const rows = [...families.values()].flatMap((family) =>
    Array.from(
      groupBy(family, ({ modes }) => modes.join(" ")),
      ([modes, alike]) => [inWords(alike), modes] as const,
    ),
  );
  const width = Math.min(48, Math.max(...rows.map(([names]) => names.length)));
  return rows.map(([names, modes]) => `${names.padEnd(width)}  ${modes}`);
}

function evidenceLines({ evidence }: ToolchainReport, at: PlaceText): string[] {
  return evidence.map(({ source, compiler, caveat, ...place }) => {
    const what = source === "code" ? `asks for ${compiler.replace(/ \d+/, "")}` : compiler;
    return `${at(place, source)}: ${what}${source === "default" ? " and later" : ""}${caveat ? ` (${caveat})` : ""}`;
  });
}

function languageLines({ languages, flags }: ToolchainReport, at: PlaceText): string[] {
  return [
    ...languages.map(({ language, oldest, strict, gnu, ...place }) => {
      const dialects = listed([...(strict ? ["strict"] : []), ...(gnu ? ["GNU"] : [])]);
      return `${at(place)}: ${standardLabel(language, oldest)} and later, ${dialects}`;
    }),
    ...flags.map(({ flag, ...place }) => `${at(place)}: ${flag}`),
  ];
}

export function renderToolchainReport(
  report: ToolchainReport,
  colour = false,
  locate = (path: string): string => path,
): string {
  const at: PlaceText = ({ path, line }, otherwise = "default") =>
    path === undefined ? otherwise : `${locate(path)}:${line}`;
  const { bold } = picocolors.createColors(colour);
  const sections: readonly (readonly [string, readonly string[]])[] = [
    [ORIGINS[report.origin], toolchainLines(report)],
    ["Named", evidenceLines(report, at)],
    ["Refused", report.refused.map(({ where, ...place }) => `${at(place)}: ${where}`)],
    ["Modes and flags", languageLines(report, at)],
    ["Not read", report.unread.map(({ path, reason }) => `${locate(path)}: ${reason}`)],
  ];
  const blocks = sections.flatMap(([title, lines]) =>
    lines.length > 0 ? [bold(`${title}:`), ...lines.map((line) => terminalText(`  ${line}`))].join("\n") : [],
  );
  const note = documentedNote(report.toolchains.flatMap(({ label, isMeasured }) => (isMeasured ? [] : label)));
  return `${[...blocks, ...(note ? [terminalText(note)] : [])].join("\n\n")}\n`;
}
