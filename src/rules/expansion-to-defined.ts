import type { Branch, Define } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { leadOf, replace, textOf } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { findCounterexample, type Counterexample } from "../analysis/availability/counterexample.ts";
import { profileSetsOf } from "../analysis/availability/profile-sets.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { anyOf } from "../analysis/conditions/formula.ts";
import { bodyOf, expansionsOf } from "../analysis/conditions/macro-references.ts";
import { toolchainsOf } from "../analysis/toolchains/project-toolchains.ts";

const CLANG_NAMES = ["__clang__", "__APPLE__"];

/** MSVC expands the operand first, so it goes wrong where the operand is a macro. */
function whereMsvcDiffers(project: Project, { body, parameters }: Define, use: Branch): Counterexample | undefined {
  const operands = body.filter((_, at) => body[at - (body[at - 1]?.text === "(" ? 2 : 1)]?.text === "defined");
  const names = operands.filter(({ kind, text }) => kind === "identifier" && !parameters?.includes(text));
  const when = anyOf(names.map(({ text }) => conditionsOf(project).defaults.parse(`defined(${text})`, use)));
  const on = profileSetsOf(project).where(({ toolchain }) => toolchain?.compiler === "msvc");
  return findCounterexample(project, { at: use, when, on });
}

/** Clang counts where the tree shows that it is used, since among the defaults it is only a guess. */
function isObjectedTo(project: Project, { parameters }: Define): boolean {
  const { profiles, origin, supportsMsvc } = toolchainsOf(project);
  const hasClang = profiles.some(({ toolchain }) => toolchain?.compiler.includes("clang"));
  const usesClang =
    hasClang && (origin !== "defaults" || CLANG_NAMES.some((name) => project.macros.tests(name).length > 0));
  return supportsMsvc || (usesClang && !parameters && !project.build.disablesWarning("expansion-to-defined"));
}

const mayBeDefined = (project: Project, define: Define): boolean =>
  profileSetsOf(project).possible(conditionsOf(project).defaults.presence(define)) !== 0n;

/** Evaluates the body once, where it stands, and defines the macro as the result. */
function decideInPlace(define: Define): Fix | undefined {
  const body = bodyOf(define);
  if (!body || define.parameters || body.kind === "ternary") return undefined;
  const { name, file, row, keyword } = define;
  const lead = leadOf(define);
  const lines = [`if ${textOf(define, body)}`, `define ${name} 1`, "else", `define ${name} 0`, "endif"];
  const changesLater = define.body.some(
    ({ kind, text }) => kind === "identifier" && file.macroDirectivesNamed(text).some((other) => other.row > row),
  );
  return {
    description: `Define ${name} as 1 or 0`,
    edits: [replace(define, { first: keyword!, last: body.last }, lines.join(`\n${lead}`))],
    confident: !changesLater,
  };
}

export const expansionToDefined: Rule<Define> = {
  id: "expansion-to-defined",
  severity: "warning",
  summary: "A macro that expands to `defined` is used in a condition.",
  why:
    "The standards leave the result undefined. MSVC's traditional preprocessor expands the operand first and gets another " +
    "answer than GCC and Clang, which do the same when the macro is an argument of another. The finding is on the " +
    "definition, once for all of its uses. It is a note where none of the project's toolchains reaches it, differs or warns: Clang warns " +
    "of an object-like macro, unless the build turns that off.",
  silentOn: ["macros that no condition expands, such as those that only `#ifdef` reads"],
  fixable: true,
  example: {
    wrong: {
      "oak.h":
        "#define OAK_DECLSPEC (defined(__BORLANDC__) || defined(_MSC_VER))\n#if OAK_DECLSPEC\nint exported;\n#endif\n",
    },
    right: {
      "oak.h":
        "#if defined(__BORLANDC__) || defined(_MSC_VER)\n#define OAK_DECLSPEC 1\n#else\n#define OAK_DECLSPEC 0\n#endif\n" +
        "#if OAK_DECLSPEC\nint exported;\n#endif\n",
    },
  },

  select: ({ project }) => expansionsOf(project).bodiesWith.get("defined") ?? [],

  check(define, { project, report }) {
    const { name, parameters, body } = define;
    const use = expansionsOf(project).expandedBy.get(define)!;
    const found = whereMsvcDiffers(project, define, use.branch);
    report({
      severity: isObjectedTo(project, define) && mayBeDefined(project, define) ? undefined : "note",
      witness: found && witnessOf(project, found, "silently-off"),
      at: define,
      span: body.find(({ text }) => text === "defined"),
      name,
      message:
        `${code(name)} expands to ${code("defined")} in the condition at ${placeOf(use.branch)}, which is undefined ` +
        `behaviour: ${found ? `on ${inWords(found)} it is false for a macro that is defined` : "Clang warns of it, and MSVC can take another branch"}`,
      help: parameters
        ? `move the ${code("defined")} test to an ${code("#if")} around the definition, and define the macro as 0 otherwise`
        : `test the condition with ${code("#if")}, and define ${code(name)} as 1 or 0`,
      fix: decideInPlace(define),
    });
  },
};
