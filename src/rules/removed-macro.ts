import type { Define, MacroTest } from "../syntax/directive.ts";
import { spell } from "../syntax/lexer.ts";
import { likenessOf } from "../analysis/spelling/likeness.ts";
import type { Project } from "../index/project.ts";
import { isTestOrExamplePath, isTranslationUnit } from "../index/source-paths.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { effectOf } from "../analysis/spelling/descriptions.ts";
import { isForeign } from "../analysis/spelling/name-families.ts";
import { isDefaultFor } from "../analysis/spelling/relations.ts";
import { unsourcedNames } from "../analysis/spelling/unsourced-names.ts";
import { hasSource } from "../index/name-origin.ts";

/** Whether the head still tells its users of the name, so that they may set it. */
function isStillOffered(project: Project, base: Project, name: string): boolean {
  if (project.documents.mentioned().has(name) || project.build.mentions(name) || project.build.familyOf(name))
    return true;
  // A #define that was commented out leaves a comment that was not there before.
  const before = new Set(base.macros.filesMentioning(name).map(({ path }) => path));
  return project.macros.filesMentioning(name).some(({ path }) => !before.has(path));
}

/** Whether a header is still included but can no longer be read: it moved to a dependency, or the build now writes it. */
function isOutOfSight(project: Project, base: Project, { file }: Define): boolean {
  if (project.source(file.path)) return false;
  return base.includes
    .includers(file)
    .some(({ header }) => header !== undefined && project.includes.outside.has(header.name));
}

/** A test that only refuses the name, as for an option that was retired. */
function isRefusal({ branch }: MacroTest): boolean {
  const { kind } = branch.file.directiveAt(Math.min(branch.row + 1, branch.file.rowCount - 1));
  return branch.kind !== "ifndef" && (kind === "error" || kind === "warning" || kind === "undef");
}

/** The one new name that took the old one's place: the only one in its file, or the only near one. */
function successorOf(project: Project, base: Project, old: Define): string | undefined {
  const before = old.file.defines.filter(({ name }) => !hasSource(project, name));
  const after = project.source(old.file.path)?.defines.filter(({ name }) => !hasSource(base, name)) ?? [];
  const added = [...new Set(after.map(({ name }) => name))];
  const isOnlyLoss =
    before.every(({ name }) => name === old.name) && after.some(({ body }) => spell(body) === spell(old.body));
  const likely = isOnlyLoss && added.length === 1 ? added : added.filter((name) => likenessOf(old.name, name));
  return likely.length === 1 ? likely[0] : undefined;
}

export const removedMacro: Rule<MacroTest> = {
  id: "removed-macro",
  severity: "error",
  summary: "A change removes or renames the last definition of a macro that is still tested.",
  why:
    "The tests that remain still compile, and now take the other branch. They are often in files that the change does not touch, " +
    "so nobody reads them. The finding is a warning where the definition was only a default, where the test is new, and " +
    "where a header tests what only a build flag or an including source had set. This rule needs a base to compare with, so `scan` never reports it.",
  silentOn: [
    "a name that the build files or the documentation still offer",
    "a `#define` that was commented out",
    "an option of the library that only a test, an example or a benchmark had set",
    "a definition whose header is still included but has left the tree",
    "a test that only refuses the old name with `#error`, `#warning` or `#undef`",
  ],
  fixable: false,
  example: {
    base: {
      "config.h": "#ifdef __linux__\n#define OAK_FAST_COPY\n#endif\n",
      "copy.c": '#include "config.h"\n#ifdef OAK_FAST_COPY\nint fast;\n#endif\n',
    },
    wrong: { "config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n" },
    right: {
      "config.h": "#ifdef __linux__\n#define OAK_SENDFILE\n#endif\n",
      "copy.c": '#include "config.h"\n#ifdef OAK_SENDFILE\nint fast;\n#endif\n',
    },
  },

  *select({ project, focus, base }) {
    if (!base) return;
    for (const [name, tests] of unsourcedNames(focus)) {
      const definitions = base.macros.definitions(name);
      const wasDefined =
        definitions.length > 0 ||
        base.build.definitionsOf(name).some(({ kind }) => kind === "flag" || kind === "generated");
      if (!wasDefined || isStillOffered(project, base, name) || isForeign(project, name)) continue;
      if (!definitions.some((define) => isOutOfSight(project, base, define)))
        yield* tests.filter((test) => !isRefusal(test));
    }
  },

  check(test, { project, base, report }) {
    const { name, file, branch, token, form } = test;
    // A test or an example that set the macro was only one user of an option.
    const speaksFor = (path: string): boolean => !isTestOrExamplePath(path) || isTestOrExamplePath(file.path);
    const set = base!.build.definitionsOf(name).find(({ path }) => speaksFor(path));
    const before = base!.source(file.path);
    const couldSee = (define: Define): boolean =>
      !isTranslationUnit(define.file.path) ||
      !before ||
      before === define.file ||
      base!.includes.reaches(define.file, before);
    const definitions = base!.macros
      .definitions(name)
      .filter((define) => couldSee(define) && speaksFor(define.file.path));
    const [old] = definitions;
    if (!old && !set) return;

    const wasOnlyDefault = !set && definitions.every((define) => isDefaultFor(define, name) && !define.parent!.isGuard);
    // The tests of a default were the way to ask whether the user had set it, and still are.
    if (wasOnlyDefault && form === "defined" && definitions.every(({ body }) => body.length > 0)) return;
    const text = spell(branch.tokens);
    const remains = base!.macros
      .tests(name)
      .some((earlier) => earlier.branch.kind === branch.kind && spell(earlier.branch.tokens) === text);
    // A header may go on offering an option that a flag or an includer has only stopped using.
    const mayStillBeOffered =
      !isTranslationUnit(file.path) &&
      (!set || set.kind === "flag") &&
      definitions.every((define) => isTranslationUnit(define.file.path));
    const successor = old && successorOf(project, base!, old);
    report({
      at: branch,
      span: token,
      severity: remains && !wasOnlyDefault && (!mayStillBeOffered || successor !== undefined) ? "error" : "warning",
      name,
      suggestion: successor,
      message: `this change removes the last definition of ${code(name)}, at ${old ? placeOf(old) : code(`${set!.path}:${set!.line}`)}, so ${effectOf(test)}`,
      help: successor
        ? `test ${code(successor)}, which took its place`
        : "remove or update this test, or restore the definition",
      fix: successor
        ? { description: `write ${code(successor)}`, edits: [replace(branch, token, successor)], confident: false }
        : undefined,
    });
  },
};
