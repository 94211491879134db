import type { Define } from "../syntax/directive.ts";
import type { Fix } from "../diagnostics/diagnostic.ts";
import { isParked } from "../analysis/conditions/disabled-code.ts";
import { leadOf, replace, textOf } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { bodyOf, expansionsOf } from "../analysis/conditions/readings.ts";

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
    "definition, once for all of its uses.",
  silentOn: ["macros that no condition expands, such as those that only `#ifdef` reads"],
  fixable: true,
  example: {
    wrong: { "oak.h": "#define OAK_BSD (defined(__FreeBSD__) || defined(__NetBSD__))\n#if OAK_BSD\nint kq;\n#endif\n" },
    right: {
      "oak.h":
        "#if defined(__FreeBSD__) || defined(__NetBSD__)\n#define OAK_BSD 1\n#else\n#define OAK_BSD 0\n#endif\n" +
        "#if OAK_BSD\nint kq;\n#endif\n",
    },
  },

  select: ({ project }) => expansionsOf(project).bodiesWith.get("defined") ?? [],

  check(define, { project, report }) {
    if (isParked(define)) return;
    const { name, parameters, body } = define;
    const use = expansionsOf(project).expandedBy.get(define)!;
    report({
      at: define,
      span: body.find(({ text }) => text === "defined"),
      name,
      message:
        `${code(name)} expands to ${code("defined")} in the condition at ${placeOf(use.branch)}, which is undefined ` +
        "behaviour: MSVC can take another branch than GCC and Clang",
      help: parameters
        ? `move the ${code("defined")} test to an ${code("#if")} around the definition, and define the macro as 0 otherwise`
        : `test the condition with ${code("#if")}, and define ${code(name)} as 1 or 0`,
      fix: decideInPlace(define),
    });
  },
};
