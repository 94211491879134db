import type { Witness } from "../diagnostics/diagnostic.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { isTestPath, isTranslationUnit, languageOf } from "../index/source-paths.ts";
import type { Branch, SourceFile } from "../syntax/directive.ts";
import type { Counterexample } from "../analysis/availability/counterexample.ts";
import { witnessOf } from "../analysis/availability/witness.ts";
import { exposedUseOf, type ExposedUse } from "../analysis/declarations/exposed-uses.ts";
import { counterexampleFor, filesBehind } from "../analysis/declarations/undeclared-uses.ts";
import { optionalBranchesOf, widerUsesIn } from "../analysis/declarations/wider-uses.ts";

interface TranslationUnit {
  readonly file: SourceFile;
  readonly branches: readonly Branch[];
  /** Filled in by `screen`. */
  uses: readonly ExposedUse[];
}

function configurationOf({ defines }: Counterexample, { options }: ExposedUse): string {
  const flags = Object.entries(defines).map(([name, value]) => `-D${name}=${value}`);
  const unset = options.filter((name) => !Object.hasOwn(defines, name)).map(code);
  return [
    ...(flags.length > 0 ? [`with ${code(flags.join(" "))}`] : []),
    ...(unset.length > 0 ? [`without ${unset.join(" or ")}`] : []),
  ].join(" and ");
}

/** Older C compilers only warn of a call to an undeclared function, and leave the failure to the linker. */
function refusingImplicitCalls(witness: Witness): Witness {
  const command = witness.command
    ?.replace(" -fsyntax-only", "$& -Werror=implicit-function-declaration")
    .replace(" /Zs", "$& /we4013");
  return { ...witness, command };
}

const README = { "README.md": "Build with `-DOAK_TRACE`, `-DOAK_PROFILE` or both.\n" };

export const usedOutsideGuard: Rule<TranslationUnit> = {
  id: "used-outside-guard",
  severity: "note",
  summary: "A file's own function, variable or type is declared under one condition and used under a wider one.",
  why:
    "A helper under `#if A` that is called under `#if A || B` compiles for its author and for CI, which have `A`. It fails " +
    "for the first user who picks `B` alone. The finding stands on the declaration's guard, and its witness is the set of " +
    "`-D` flags that breaks the build.",
  silentOn: [
    "combinations that an `#error`, a header, Kconfig or the build rules out",
    "a name that a header, a macro or another branch also declares",
    "a use in the arguments of a macro, which may drop them",
    "conditions that only the platform or a check's result tells apart",
    "tests, and files that other files include",
    "members, parameters, labels, templates, and whatever a header declares",
  ],
  fixable: false,
  example: {
    wrong: {
      ...README,
      "oak.c":
        "#ifdef OAK_TRACE\nstatic int depth;\n#endif\n\nvoid enter(void) {\n#if defined(OAK_TRACE) || defined(OAK_PROFILE)\n  depth++;\n#endif\n}\n",
    },
    right: {
      ...README,
      "oak.c":
        "#if defined(OAK_TRACE) || defined(OAK_PROFILE)\nstatic int depth;\n#endif\n\nvoid enter(void) {\n#if defined(OAK_TRACE) || defined(OAK_PROFILE)\n  depth++;\n#endif\n}\n",
    },
  },

  *select({ project, focus }) {
    for (const file of focus.files) {
      if (file.branches.length === 0 || !isTranslationUnit(file.path) || languageOf(file.path) === "assembly") continue;
      // A test is built with options of its own choosing.
      if (isTestPath(file.path)) continue;
      const branches = optionalBranchesOf(project, file);
      // A file that another includes is compiled with whatever that one declares.
      if (branches.length > 0 && project.includes.includers(file).length === 0) yield { file, branches, uses: [] };
    }
  },

  screen(unit, bytes, context) {
    unit.uses = widerUsesIn(context, unit.file, unit.branches, bytes).flatMap(
      (use) => exposedUseOf(context.project, use) ?? [],
    );
    return unit.uses.length > 0;
  },

  needsCode: ({ file, uses }, { project }) => filesBehind(project, file, uses),

  check({ file, uses }, context) {
    const reported = new Set<Branch>();
    for (const use of uses) {
      const { name, kind, guard, line, usedIn } = use;
      const found = reported.has(guard) ? undefined : counterexampleFor(file, use, context);
      if (!found) continue;
      reported.add(guard);
      const witness = witnessOf(context.project, found, "does-not-compile");
      context.report({
        at: guard,
        name,
        message: `${code(name)} is declared only under this condition, and line ${line} uses it outside it, so the file does not compile ${configurationOf(found, use)}`,
        help: usedIn
          ? `declare it wherever the condition at line ${usedIn.line} holds, or narrow that condition`
          : "move the declaration out of this conditional, or put the use under the same condition",
        witness: kind === "function" && found.profile.language === "c" ? refusingImplicitCalls(witness) : witness,
      });
    }
  },
};
