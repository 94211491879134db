import type { SourceFile } from "../syntax/directive.ts";
import { lazy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isTemplatePath, isTranslationUnit } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { byRight, clashOf, conventionalGuards, type Clash } from "../analysis/structure/guard-clashes.ts";
import { overlapOf } from "../analysis/structure/header-interface.ts";
import { isTestInput } from "../analysis/structure/not-compiled.ts";

interface Sharer {
  readonly file: SourceFile;
  readonly clashes: () => Clash[];
}

/** The share of their names from which one header stands in for the other. Under one file name, any will do. */
const STAND_IN_SHARE = 0.5;
const SAMPLE = /[._-](?:template|sample|example|default)s?\.\w+$/i;

const withGuard = (guard: string): Record<string, string> => ({
  "encoder.h": "#ifndef OAK_ENCODER_H\n#define OAK_ENCODER_H\nstruct encoder;\n#endif\n",
  "decoder.h": `#ifndef ${guard}\n#define ${guard}\nstruct decoder;\n#endif\n`,
});

function hasOwnGuard(file: SourceFile): boolean {
  const { guard, generated, path, includes } = file;
  if (!guard || generated || isTemplatePath(path) || SAMPLE.test(path) || isTranslationUnit(path)) return false;
  return guard.branch.conditional.branches.length === 1 && !includes.some(({ kind }) => kind === "include_next");
}

/** Renames the guard in both of its lines, and in the comment of its `#endif`. */
function renaming({ guard }: SourceFile, to: string, confident: boolean): Fix {
  const { name, branch, define } = guard!;
  const { endif } = branch.conditional;
  const edits = [
    replace(
      branch,
      branch.tokens.find(({ text }) => text === name),
      to,
    ),
    replace(define, define.nameToken, to),
  ];
  const start = endif?.text.indexOf(name) ?? -1;
  if (endif && start >= 0) edits.push(replace(endif, { ...endif.hash, start, end: start + name.length }, to));
  return { description: `name the guard ${code(to)}`, edits, confident };
}

function freeGuardFor(project: Project, file: SourceFile): string | undefined {
  const [name] = conventionalGuards(project, file);
  return name !== undefined && project.macros.directives(name).length === 0 ? name : undefined;
}

export const duplicateGuard: Rule<Sharer> = {
  id: "duplicate-guard",
  severity: "warning",
  summary: "Two different headers share an include guard.",
  why:
    "Whichever is included second is empty, and the errors that follow point elsewhere. It is reported where one file " +
    "includes both, or where a header kept the guard of the neighbour that it was copied from. The finding is on the " +
    "header that the guard is not named after.",
  silentOn: [
    "alternatives for each platform or board, which no file includes together",
    "a header that declares much the same as the other, and so stands in for it",
    "templates and generated headers",
    "old headers in folders side by side that no file includes together (a note)",
    "a header that wraps another with `#include_next`, or undefines the guard",
  ],
  fixable: true,
  example: { wrong: withGuard("OAK_ENCODER_H"), right: withGuard("OAK_DECODER_H") },

  *select({ project, focus, base }) {
    const isShared = (name: string): boolean => project.macros.tests(name).length > 1;
    for (const name of new Set(focus.files.flatMap(({ guard }) => (guard && isShared(guard.name) ? guard.name : [])))) {
      const guarded = project.macros
        .tests(name)
        .filter(({ branch, file }) => branch.isGuard && file.guard!.name === name);
      const group = guarded.length > 1 ? [...new Set(guarded.map(({ file }) => file))].filter(hasOwnGuard) : [];
      if (group.length < 2 || project.macros.directives(name).some(({ kind }) => kind === "undef")) continue;
      const ranked = byRight(group, base);
      for (const file of ranked.slice(1).filter(({ path }) => !isTestInput(path, undefined))) {
        yield { file, clashes: lazy(() => [clashOf(project, file, ranked, base) ?? []].flat()) };
      }
    }
  },

  needsCode: ({ file, clashes }) => clashes().flatMap(({ owner }) => [file, owner]),

  check({ file, clashes }, context) {
    const { project, base, report, codeOf } = context;
    for (const { owner, includer, isNear, isNamesake, breaksConvention } of clashes()) {
      if (!codeOf(file) || !codeOf(owner)) continue;
      const { share, isOnlySettings } = overlapOf(file, owner, context);
      const standsIn = isNamesake ? share > 0 : share >= STAND_IN_SHARE;
      if (standsIn && !(breaksConvention && (isNamesake || !isOnlySettings))) continue;
      const { name, branch } = file.guard!;
      const suggestion = freeGuardFor(project, file);
      const isNew = base !== undefined && !base.source(file.path);
      // Under a guard of its own, a header that has so far been skipped is compiled.
      const isSafe = !includer && share === 0 && project.macros.tests(name).every((test) => test.branch.isGuard);
      report({
        at: branch,
        span: branch.tokens.find(({ text }) => text === name),
        // Headers in folders side by side are often for different boards or programs.
        severity: (includer ?? (isNear || (isNew && share === 0))) ? undefined : "note",
        name,
        suggestion,
        message: `${code(name)} also guards ${code(owner.path)}, so whichever is included second is empty${includer ? `, as happens in ${code(includer.path)}` : ""}`,
        help: `give this header a guard of its own${suggestion === undefined ? "" : `, such as ${code(suggestion)}`}`,
        fix: suggestion === undefined ? undefined : renaming(file, suggestion, isSafe),
      });
    }
  },
};
