import { readNotice } from "../index/file-notice.ts";
import { memoize, memoizeByKey } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isVendoredPath } from "../index/source-paths.ts";
import { isLicencePath } from "../analysis/provenance/package-folders.ts";
import { thirdPartySources } from "../analysis/provenance/third-party.ts";
import { readTexts, type Snapshot } from "../source/snapshot.ts";
import { linguistAttributesIn } from "./attributes.ts";
import type { Settings } from "./settings.ts";

/** Why a file gets no findings. */
export interface Exclusion {
  readonly kind: "excluded" | "vendored" | "generated";
  readonly reason: string;
}

/** What a tree's own files say of one of them. */
export interface Evidence {
  readonly isGenerated?: boolean;
  /** Why it is taken for other people's code. */
  readonly thirdParty?: string;
}

interface Tree {
  readonly project: Project;
  readonly snapshot: Snapshot;
}

export type LeavesOut = (path: string, evidence: Evidence) => Exclusion | undefined;

const GENERATED_FOLDER = /(?:^|\/)(?:(?:auto)?generated|amalgamat(?:ed|ion)|single[-_]include|cmakefiles)\//i;

async function matcherOf(patterns: readonly string[] | null | undefined): Promise<(path: string) => boolean> {
  if (!patterns?.length) return () => false;
  const { settingsMatcher } = await import("./globs.ts");
  return settingsMatcher(patterns);
}

/** The evidence in one revision of a tree, by path. */
export const evidenceIn = memoize(async ({ project, snapshot }: Tree): Promise<(path: string) => Evidence> => {
  const texts = await readTexts(snapshot, [...snapshot.files.keys()].filter(isLicencePath));
  const licences = [...texts].flatMap(([path, text]) =>
    typeof text === "string" ? [[path, readNotice(Buffer.from(text))] as const] : [],
  );
  const thirdParty = thirdPartySources(project, new Map(licences));
  return (path) => ({ isGenerated: project.source(path)?.generated, thirdParty: thirdParty.get(path) });
});

/** The settings outrank the snapshot's .gitattributes, and those outrank folder names and evidence. */
export async function scopeOf(settings: Settings, snapshot: Snapshot): Promise<LeavesOut> {
  const isAlwaysReviewed = await matcherOf(settings["always-review"]);
  const isExcluded = await matcherOf(settings.exclude);
  const attributesOf = await linguistAttributesIn(snapshot);
  return (path, { isGenerated, thirdParty }) => {
    if (isAlwaysReviewed(path)) return undefined;
    if (isExcluded(path)) return { kind: "excluded", reason: "the settings exclude it" };
    const { vendored, generated } = attributesOf(path);
    if (vendored) return { kind: "vendored", reason: "`.gitattributes` marks it" };
    if (generated) return { kind: "generated", reason: "`.gitattributes` marks it" };
    if (vendored === undefined) {
      const reason = isVendoredPath(path) ? "its folder's name says so" : thirdParty;
      if (reason !== undefined) return { kind: "vendored", reason };
    }
    if (generated === false) return undefined;
    if (GENERATED_FOLDER.test(path)) return { kind: "generated", reason: "its folder's name says so" };
    return isGenerated ? { kind: "generated", reason: "its text says that a program wrote or joined it" } : undefined;
  };
}

/** What is left out of one revision, judged by itself. */
export async function exclusionsIn(tree: Tree, settings: Settings): Promise<(path: string) => Exclusion | undefined> {
  const [leavesOut, evidenceOf] = await Promise.all([scopeOf(settings, tree.snapshot), evidenceIn(tree)]);
  return memoizeByKey((path: string) => leavesOut(path, evidenceOf(path)));
}
