import type { SourceFile } from "../syntax/directive.ts";
import { lazy } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import { isTemplatePath, isTranslationUnit } from "../index/source-paths.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { byRight, clashOf, conventionalGuards, type Clash } from "../analysis/structure/guard-clashes.ts";
import { stemOf } from "../analysis/structure/guard-names.ts";
import { isTestInput } from "../analysis/structure/not-compiled.ts";

interface Sharer {
  readonly file: SourceFile;
  readonly clashes: () => Clash[];
}

/** The share of the shorter file's lines that the other has, from which it is a copy. */
const COPY_SHARE = { otherVersion: 0.6, exact: 0.95 };
const COMMENT = /\/\*[^]*?(?:\*\/|$)|\/\/.*/g;

const withGuard = (guard: string): Record<string, string> => ({
  "encoder.h": "#ifndef OAK_ENCODER_H\n#define OAK_ENCODER_H\nstruct encoder;\n#endif\n",
  "decoder.h": `#ifndef ${guard}\n#define ${guard}\nstruct decoder;\n#endif\n`,
});

function hasOwnGuard(file: SourceFile): boolean {
  const { guard, generated, path, includes } = file;
  if (!guard || generated || isTemplatePath(path) || isTranslationUnit(path)) return false;
  return guard.branch.conditional.branches.length === 1 && !includes.some(({ kind }) => kind === "include_next");
}

function linesOf(bytes: Buffer, guard: string): Set<string> {
  const lines = bytes
    .toString("latin1")
    .replace(COMMENT, "")
    .split(/[\r\n]/);
  return new Set(
    lines
      .map((line) => line.replace(/\s/g, ""))
      .filter((line) => /\w/.test(line) && line !== "#endif" && !line.includes(guard)),
  );
}

/** Copies share a guard so that only one of them is read. An amalgamation is a copy with more in it. */
function isCopy(file: SourceFile, { owner, meetingIn }: Clash, texts: readonly Buffer[]): boolean {
  const [shorter, longer] = texts.map((text) => linesOf(text, file.guard!.name)).sort((a, b) => a.size - b.size);
  const mayBeOtherVersion = meetingIn !== undefined && stemOf(file.path) === stemOf(owner.path);
  const share = mayBeOtherVersion ? COPY_SHARE.otherVersion : COPY_SHARE.exact;
  return [...shorter!].filter((line) => longer!.has(line)).length >= share * shorter!.size;
}

/** Renames the guard in both of its lines, and in the comment of its `#endif`. */
function renaming({ guard }: SourceFile, to: string): Fix {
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
  return { description: `name the guard ${code(to)}`, edits, confident: true };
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
    "copies, amalgamations, templates and generated headers",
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
        yield { file, clashes: lazy(() => [clashOf(project, file, ranked) ?? []].flat()) };
      }
    }
  },

  needsCode: ({ file, clashes }) => clashes().flatMap(({ owner }) => [file, owner]),

  check({ file, clashes }, { project, report, codeOf }) {
    for (const clash of clashes()) {
      const { owner, meetingIn, breaksConvention } = clash;
      const texts = [file, owner].flatMap((header) => codeOf(header) ?? []);
      if (!breaksConvention && (texts.length < 2 || isCopy(file, clash, texts))) continue;
      const { name, branch } = file.guard!;
      const suggestion = freeGuardFor(project, file);
      report({
        at: branch,
        span: branch.tokens.find(({ text }) => text === name),
        name,
        suggestion,
        message: `${code(name)} also guards ${code(owner.path)}, so whichever is included second is empty${meetingIn ? `, as happens in ${code(meetingIn.path)}` : ""}`,
        help: `give this header a guard of its own${suggestion === undefined ? "" : `, such as ${code(suggestion)}`}`,
        fix: suggestion === undefined ? undefined : renaming(file, suggestion),
      });
    }
  },
};
