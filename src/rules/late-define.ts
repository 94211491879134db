import { selectingMacroNames } from "../knowledge/selecting-macros.ts";
import type { Define, Directive, SourceFile } from "../syntax/directive.ts";
import { memoize, memoizeByKey } from "../index/memo.ts";
import type { Project } from "../index/project.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { insertBefore, remove } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { isUnconditional } from "../analysis/conditions/unconditional.ts";
import { isForIncluders, lateAt, type LateDefinition } from "../analysis/availability/late-definitions.ts";
import { filesLosing, lossOf, type Loss } from "../analysis/availability/late-losses.ts";
import { isNew } from "../analysis/consequence/novelty.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { isPassedByBuild } from "../analysis/build/passed-macros.ts";

/** A definition, and the line that is to blame if it comes too late: itself, or an `#include` of its header. */
interface Selection {
  readonly file: SourceFile;
  readonly define: Define;
  readonly at: Directive;
}

const ONLY_SILENCES = /_NO_(?:WARNINGS|DEPRECATE)$/;

function moveUp({ at, early }: LateDefinition): Fix | undefined {
  if (!isUnconditional(at) && at.parent !== early.parent) return undefined;
  const first = at.parent === early.parent ? early : early.ancestors.findLast(({ isGuard }) => !isGuard)!;
  const above = "conditional" in first ? first.conditional.branches[0]! : first;
  const edits = [insertBefore(above, [at.text.trim()]), remove(at)];
  return { description: `move it above line ${above.line}`, edits, confident: false };
}

function findLate(project: Project, { define, at }: Selection): LateDefinition | undefined {
  // A header with one includer is as good as a part of it.
  const [includer, other] = project.includes.includers(define.file);
  const isPart = at === define && includer && !other && isForIncluders(project, define);
  return lateAt(project, define, at) ?? (isPart ? lateAt(project, define, includer) : undefined);
}

const latenessOf = memoize((project: Project) => memoizeByKey((selection: Selection) => findLate(project, selection)));

/** A shared header sets much that a given includer has no need of, but all must agree on the size of a type. */
function matters({ define, at }: Selection, loss: Loss, base: Project | undefined): boolean {
  if (ONLY_SILENCES.test(define.name)) return false;
  if (loss === "nothing") return isNew(define, base);
  return loss !== "unseen" || at === define || define.name.endsWith("_BITS") || isNew(at, base);
}

function problemFor(selection: Selection, late: LateDefinition, context: CheckContext): Problem {
  const { project, base } = context;
  const { define, at: blamed } = selection;
  const loss = lossOf(define, late, context);
  const { name } = define;
  const { at, early, found } = late;
  const header = code(early.tokens.map(({ text }) => text).join(""));
  const place = early.file === blamed.file ? `line ${early.line}` : placeOf(early);
  return {
    at: blamed,
    span: blamed === define ? define.nameToken : undefined,
    severity: matters(selection, loss, base) ? undefined : "note",
    habit: name,
    name,
    message:
      `${code(name)} is defined${blamed === define ? "" : ` at ${placeOf(define)},`} after ${header} (${place}), ` +
      `so on ${inWords(found, blamed.file)} the system's headers have already chosen what to declare without it` +
      (typeof loss === "string" ? "" : `, and the code uses ${code(loss.name)}`),
    help: at === define ? `define it above ${place}, or in the build` : `include its header above ${place}`,
    fix: at === blamed ? moveUp(late) : undefined,
    witness: witnessOf(project, found, "silently-off", name),
  };
}

const USE = "#include <string.h>\nchar *end(char *row) { return strchrnul(row, ','); }\n";

export const lateDefine: Rule<Selection> = {
  id: "late-define",
  severity: "warning",
  summary: "A macro that selects what a system header declares is defined after that header.",
  why:
    "A C library reads `_GNU_SOURCE` or `_FILE_OFFSET_BITS` once, in the first of its headers, as `<windows.h>` does " +
    "`NOMINMAX`. A later definition does nothing, so a function goes undeclared or two files disagree about `off_t`.",
  silentOn: [
    "a macro that the build passes too, or that an earlier line has defined",
    "earlier headers that do not read it, as `<stddef.h>` does not on glibc, or that leave it to be read again",
    "a header that sets it for the sake of its own includes, unless it changes the size of a type",
    "an old definition of which the file uses nothing: no name that glibc hides without it, no `min` or `M_PI` (a note)",
    "one that is set for a single header and undefined again, or a Windows version that replaces another",
    "old repeats of one macro's finding (notes)",
    "`_GNU_SOURCE` in C++, where the compiler defines it",
  ],
  fixable: true,
  example: {
    wrong: { "field.c": `#include <stdio.h>\n#define _GNU_SOURCE\n${USE}` },
    right: { "field.c": `#define _GNU_SOURCE\n#include <stdio.h>\n${USE}` },
  },

  *select({ project, focus }) {
    const { macros, includes, build } = project;
    for (const name of selectingMacroNames()) {
      const isBuilt = isPassedByBuild(project, name) || build.definitionsOf(name).length > 0;
      for (const define of isBuilt ? [] : macros.definitions(name).filter(({ body }) => body[0]?.text !== "0")) {
        const isSeen = focus.has(define.file) || includes.includers(define.file).some(({ file }) => focus.has(file));
        const includers = isSeen && isForIncluders(project, define) ? includes.includers(define.file) : [];
        for (const at of [define, ...(includers.length > 1 ? includers : [])]) yield { file: at.file, define, at };
      }
    }
  },

  needsCode(selection, { project }) {
    const late = latenessOf(project)(selection);
    return late ? filesLosing(selection.define, late) : [];
  },

  check(selection, context) {
    const late = latenessOf(context.project)(selection);
    if (late) context.report(problemFor(selection, late, context));
  },
};
