import { wholeText } from "../syntax/compressed-text.ts";
import { columnsOf } from "../analysis/toolchains/columns.ts";
import type { Profile } from "../analysis/toolchains/profiles.ts";
import {
  isBehindToolchains,
  signatureOf,
  toolchainsOf,
  toolchainsWith,
} from "../analysis/toolchains/project-toolchains.ts";
import type { Project } from "../index/project.ts";
import type { Revision } from "../scan/revision.ts";
import { type Directive, Include } from "../syntax/directive.ts";
import type { Change } from "./change.ts";
import { disturbedIn } from "./footprint.ts";

interface Compared {
  readonly base: Revision;
  readonly head: Revision;
  readonly change: Change;
}

/** Comparing a larger file's directives costs more than it can save. */
const LARGEST_COMPARED = 5000;

/** False is certain: the change only edits sources, in directives that the base's toolchains do not rest on. */
function mayChangeToolchains({ base, head, change }: Compared): boolean {
  const bearsOnThem = (directive: Directive): boolean =>
    directive instanceof Include ||
    directive.kind === "error" ||
    directive.tokens.some(({ text }) => isBehindToolchains(base.project, text));
  return change.files.some(({ path, status }) => {
    const [before, after] = [base.files.get(path), head.files.get(path)];
    if (status !== "modified" || [before, after].some((file) => file?.build ?? file?.compilers)) return true;
    const [old, now] = [before?.source, after?.source];
    if (!old || !now) return old !== now;
    if (old.generated !== now.generated || old.guard?.name !== now.guard?.name) return true;
    if (wholeText(old.table) === wholeText(now.table)) return false;
    return Math.max(old.rowCount, now.rowCount) > LARGEST_COMPARED || disturbedIn(old, now).some(bearsOnThem);
  });
}

const judgedLike = (revision: Revision, other: Revision): Revision => ({
  ...revision,
  project: revision.project.withToolchainsOf(other.project),
});

/** Both sides as the head's toolchains see them. Where those are the base's own, what was worked out for it is kept. */
export function withSameToolchains(sides: Compared): Compared {
  const { base, head } = sides;
  if (!mayChangeToolchains(sides)) return { ...sides, head: judgedLike(head, base) };
  return signatureOf(base.project) === signatureOf(head.project) ? sides : { ...sides, base: judgedLike(base, head) };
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
