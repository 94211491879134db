import { standardHeader, type StandardHeader } from "../../knowledge/standard-headers.ts";
import type { Branch, SourceFile } from "../../syntax/directive.ts";
import type { Token } from "../../syntax/lexer.ts";
import type { Project } from "../../index/project.ts";
import { profilesReading } from "../availability/entry-files.ts";
import { profileSetsOf } from "../availability/profile-sets.ts";
import { conditionsOf } from "../conditions/conditions.ts";

interface IdleProbe {
  readonly branch: Branch;
  readonly token: Token;
  readonly header: StandardHeader;
}

/** The probes that let a standard header be included in a mode too old for it, and not to learn its macro. */
export function idleProbesIn(project: Project, file: SourceFile): IdleProbe[] {
  const sets = profileSetsOf(project);
  return file.includes.flatMap((include) => {
    const branch = include.parent;
    const token = branch?.tokens.find(({ text }) => text === `<${include.header?.name}>`);
    const header = token && standardHeader(include.header!.name);
    if (!branch || !token || !header?.featureMacros.length) return [];
    if (header.featureMacros.some((macro) => project.macros.tests(macro).length > 0)) return [];
    const tooOld = sets.where(({ language, year }) => language === "c++" && year < header.since);
    const included = sets.byDefault(conditionsOf(project).defaults.inside(branch));
    return (tooOld & included & profilesReading(project, file)) === 0n ? [] : [{ branch, token, header }];
  });
}
