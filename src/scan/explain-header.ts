import { nearestName } from "../analysis/spelling/nearest-name.ts";
import { mainNameOf, supportOf } from "../analysis/toolchains/library-support.ts";
import { documentedLabels, type Profile } from "../analysis/toolchains/profiles.ts";
import { preprocessingOf } from "../analysis/toolchains/values.ts";
import type { Project } from "../index/project.ts";
import { withoutTemplateSuffix } from "../index/source-paths.ts";
import { standardHeader } from "../knowledge/standard-headers.ts";
import { standardName, standardNames } from "../knowledge/standard-names.ts";
import type { SourceFile } from "../syntax/directive.ts";
import { type HeaderExplanation, sample, siteOf, type StandardNameExplanation } from "./explanation.ts";

const inCxx = (profiles: readonly Profile[]): Profile[] => profiles.filter(({ language }) => language === "c++");

/** Those that end in the name, or that the build makes it from. The nearest to the top come first. */
function filesNamed({ sources }: Project, header: string): SourceFile[] {
  const fits = (path: string): boolean => `/${path}`.endsWith(`/${header}`);
  return sources
    .filter(({ path }) => fits(path) || fits(withoutTemplateSuffix(path)))
    .sort((a, b) => a.path.length - b.path.length);
}

export function explainHeader(project: Project, written: string, all: readonly Profile[]): HeaderExplanation {
  const header = written.replace(/^[<"]|[>"]$/g, "").replace(/^\.\//, "");
  const standard = standardHeader(header);
  const isToolchains = standard !== undefined || all.some((profile) => profile.header(header) !== "unknown");
  const found = filesNamed(project, header);
  const files = isToolchains && written.startsWith("<") && !found.some(({ path }) => path === header) ? [] : found;
  const [file] = files;
  const includes = file ? project.includes.includers(file) : (project.includes.outside.get(header) ?? []);
  const mainName = !file && standard?.language === "c++" ? mainNameOf(header) : undefined;
  const profiles = !file && standard?.language === "c++" ? inCxx(all) : all;
  const defined = new Set(file?.defines.filter((define) => define !== file.guard?.define).map(({ name }) => name));
  return {
    version: 1,
    kind: "header",
    name: written,
    origin: file ? "tree" : standard ? "standard" : isToolchains ? "system" : "unknown",
    standard: !file && standard ? { language: standard.language, since: standard.since } : undefined,
    mainName: mainName?.name,
    files: sample(files, ({ path }) => path),
    ...(file ? { rows: preprocessingOf(project, file, all) } : supportOf(header, mainName, profiles)),
    defines: sample([...defined], (name) => name),
    includes: sample(includes, siteOf),
    documented: documentedLabels(profiles),
  };
}

export function explainStandardName(written: string, all: readonly Profile[]): StandardNameExplanation {
  const spelled = written.replace(/\(\)$/, "");
  const known = standardName(spelled);
  const profiles = inCxx(all);
  const common = { version: 1, kind: "standard-name", name: written } as const;
  if (!known)
    return { ...common, rows: [], documented: [], near: [nearestName(spelled, standardNames()) ?? []].flat() };
  const { header, since, feature } = known;
  return {
    ...common,
    header,
    since,
    feature,
    ...supportOf(header, known, profiles),
    documented: documentedLabels(profiles),
    near: [],
  };
}
