import { columnsOf } from "../analysis/toolchains/columns.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import { signatureOf, toolchainsOf, toolchainsWith } from "../analysis/toolchains/project-toolchains.ts";
import type { Project } from "../index/project.ts";
import type { Revision } from "../scan/revision.ts";

/** The base as the head's toolchains see it. Where they are its own, what was worked out for it is kept. */
export function withToolchainsOf(head: Revision, base: Revision): Revision {
  const isAlike = signatureOf(base.project) === signatureOf(head.project);
  return isAlike ? base : { ...base, project: base.project.withToolchainsOf(head.project) };
}

/** A change that drops a toolchain also drops its findings there, its own among them. */
export function narrowingNotices(base: Project, head: Project): string[] {
  if (!base.judgedLike) return [];
  const keyOf = ({ label, language, year }: Profile): string => `${label} ${language} ${year}`;
  const after = toolchainsOf(head).profiles;
  const kept = new Set(after.map(keyOf));
  const before = toolchainsWith(base, base.settings).profiles.filter(({ language }) =>
    after.some((one) => one.language === language),
  );
  const dropped = before.filter((profile) => !kept.has(keyOf(profile)));
  if (dropped.length === 0) return [];
  return [
    `This change narrows the project's toolchains. Neither side was checked on: ${columnsOf(dropped, before).where}.`,
  ];
}
