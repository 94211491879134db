import type { BuildOption } from "../../build-files/facts.ts";
import { asMacroName } from "../../build-files/macro-words.ts";
import type { InFile } from "../../index/build-index.ts";
import { groupBy, memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

const subjectOf = (name: string): string =>
  name.replace(/^(?:ENABLED?|WITH|USE|CONFIG|HAVE)_/, "").replace(/_(?:ENABLED|SUPPORT)$/, "");

const lowerCaseOptions = memoize(({ build }: Project) =>
  groupBy(
    [...build.options.values()]
      .flat()
      .filter(({ name, system }) => /^[a-z]/.test(name) && (system === "meson" || system === "autoconf")),
    ({ name }) => subjectOf(asMacroName(name)),
  ),
);

/** Meson and autoconf spell options in lower case: `soft-shadows` has the words of `OAK_USE_SOFT_SHADOWS`. */
export function optionsSpelledLike(
  project: Project,
  name: string,
): { words: string; options: InFile<BuildOption>[] } | undefined {
  const byWords = lowerCaseOptions(project);
  if (byWords.size === 0) return undefined;
  const words = [name, name.replace(/^[A-Z\d]+_/, "")].map(subjectOf).find((each) => byWords.has(each));
  return words === undefined ? undefined : { words, options: byWords.get(words)! };
}

/** Whether the user chooses the macro in the build, though it may look like a check's result: `HAVE_TLS` for `--with-tls`. */
export function isNamedAfterOption(project: Project, name: string): boolean {
  const options = project.build.options.get(name) ?? optionsSpelledLike(project, name)?.options ?? [];
  return options.some(({ kind }) => kind === "option");
}
