import { replace } from "../diagnostics/ranges.ts";
import type { CheckContext, Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { effectOf, withStanding } from "../analysis/spelling/descriptions.ts";
import { GROUNDS } from "../analysis/spelling/grounds.ts";
import { isOneSlip } from "../analysis/spelling/likeness-weight.ts";
import { filesToRead, misspellingsIn, weigh, type Misspelling } from "../analysis/spelling/misspellings.ts";
import { ERROR_SCORE, WARNING_SCORE, scoreOf } from "../analysis/spelling/points.ts";
import { isWellKnown } from "../analysis/spelling/toolchain-evidence.ts";
import { hasSource } from "../index/name-origin.ts";

const LONG_NAME = 10;

function explain(
  { at, token, meant, role }: Misspelling,
  { project }: CheckContext,
): Pick<Problem, "message" | "help"> {
  const name = code(token.text);
  const question = `did you mean ${withStanding(project, meant.name)}`;
  if (typeof role !== "string") {
    return {
      message: `no source, build file, document or known toolchain defines ${name}, so ${effectOf(role)}`,
      help: `${question}? If it is set from outside, add it to ${code("known-macros")}`,
    };
  }
  const cause = at.kind === "undef" ? `nothing defines ${name}` : `nothing reads ${name}`;
  return {
    message: `${cause}, so this line has no effect on any toolchain`,
    help: `${question}, ${GROUNDS[role].phrase}?`,
  };
}

export const misspelledMacro: Rule<Misspelling> = {
  id: "misspelled-macro",
  severity: "error",
  summary: "A name that nothing defines is tested, or one that nothing reads is defined, and a near name was meant.",
  why:
    "An unknown name is 0 in `#if` and false in `#ifdef`, so a typo turns code off with no diagnostic. `-Wundef` does not see " +
    "`#ifdef` or `defined()`. A near name differs by a letter, by underscores or case, or by a word that was dropped, added or " +
    "moved. One slip in a long name is an error, and weaker evidence makes a warning.",
  silentOn: [
    "names that a build file, a toolchain, the documentation or `known-macros` supplies",
    "real siblings, such as `HAVE_GETEUID` and `HAVE_GETEGID`: the word is in the code or in other names, or one conditional tests both",
    "numbered families and opposites, such as `UART2` and `UART3`, or `LIB_LOG` and `LIB_NO_LOG`",
    "an option beside the macro that it is mapped to",
    "names that the code also uses, since the compiler would then see the typo",
    "code under `#if 0`",
  ],
  fixable: true,
  example: {
    wrong: {
      "config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
      "pool.c": '#include "config.h"\n#ifdef OAK_USE_THRAEDS\nint workers = 4;\n#endif\n',
    },
    right: {
      "config.h": "#ifdef __linux__\n#define OAK_USE_THREADS\n#endif\n",
      "pool.c": '#include "config.h"\n#ifdef OAK_USE_THREADS\nint workers = 4;\n#endif\n',
    },
  },

  select: ({ focus }) => misspellingsIn(focus),

  needsCode: (misspelling, { project }) => filesToRead(misspelling, project),

  check(misspelling, context) {
    const { at, token, meant, isAmbiguous } = misspelling;
    const evidence = weigh(misspelling, context);
    const score = scoreOf(evidence);
    if (score < WARNING_SCORE) return;
    const isLong = token.text.length >= LONG_NAME || isWellKnown(meant.name);
    // One letter is all that some libraries' prefixes differ by.
    const mayBeOtherPrefix = meant.kind === "replace" && meant.position === 0 && !isWellKnown(meant.name);
    const isDoubted = mayBeOtherPrefix || Object.values(evidence).some((worth) => worth < -1);
    const isCertain =
      score >= ERROR_SCORE && isOneSlip(meant) && isLong && !isDoubted && hasSource(context.project, meant.name);
    context.report({
      at,
      span: token,
      severity: isCertain ? "error" : "warning",
      name: token.text,
      suggestion: meant.name,
      ...explain(misspelling, context),
      fix: {
        description: `write ${code(meant.name)}`,
        edits: [replace(at, token, meant.name)],
        confident: isCertain && !isAmbiguous,
      },
    });
  },
};
