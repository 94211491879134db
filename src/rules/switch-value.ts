import { Define, type SourceFile } from "../syntax/directive.ts";
import { spell } from "../syntax/lexer.ts";
import type { Project } from "../index/project.ts";
import { isTemplatePath } from "../index/source-paths.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import { aliasOf } from "../analysis/switches/values.ts";
import { isOneSlip } from "../analysis/spelling/likeness.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { IDIOM } from "../analysis/switches/example.ts";
import { isMeantAsSwitch, truthMeantBy } from "../analysis/switches/meant-as-switch.ts";
import { hasSourcesOutside, nearAmong } from "../analysis/switches/near-switches.ts";
import { tokenFor } from "../analysis/switches/test-forms.ts";
import { aliasesOf, validDefinitions } from "../analysis/switches/surroundings.ts";

const withValue = (value: string): Record<string, string> => ({
  "config.h": `${IDIOM}#ifdef __linux__\n#define OAK_EPOLL_ ${value}\n#else\n#define OAK_EPOLL_ OAK_OFF\n#endif\n`,
});

/** Whether a tester can meet this definition. Another program in the tree may use the name for a plain flag. */
function reachesTester(project: Project, define: Define): boolean {
  const { name, file } = define;
  const switches = switchesOf(project);
  const valid = validDefinitions(project, name);
  // An option that is turned into a switch of the same name is a plain flag until then.
  const isReplaced = project.macros
    .directives(name)
    .some(
      (undef) =>
        undef.kind === "undef" &&
        (undef.file !== file || undef.row > define.row) &&
        valid.some((later) => later.file === undef.file && later.row > undef.row),
    );
  const meets = (other: SourceFile): boolean =>
    project.includes.reaches(file, other) || project.includes.reaches(other, file);
  const users = [...valid, ...switches.readsOf(name)].map((user) => user.file);
  return !isReplaced && (valid.length === 0 || users.some(meets));
}

/** A header that is shared with a shader or an assembler may have tokens that are plain numbers there. */
function isTokenOfOtherLanguage(project: Project, { name, body, parent }: Define): boolean {
  const switches = switchesOf(project);
  const isUnreadNumber = body[0]?.kind === "number" && switches.readsOf(name).length === 0;
  if (!parent || !isUnreadNumber || aliasesOf(project, name).length === 0) return false;
  return !parent.contents.some((other) => other instanceof Define && switches.values.isValid(other));
}

function guessFor(project: Project, define: Define): { value: string; confident: boolean } | undefined {
  const switches = switchesOf(project);
  const truth = truthMeantBy(define.body);
  const token = truth === undefined ? undefined : tokenFor(project, define, truth);
  if (token !== undefined) return { value: token, confident: define.body.length > 0 };
  const alias = aliasOf(define);
  if (alias === undefined) return undefined;
  const mapped = switches.options.get(alias)?.find((other) => other !== define.name);
  if (mapped !== undefined) return { value: mapped, confident: false };
  const [best, rival] = [...nearAmong(alias, switches.tokens), ...nearAmong(alias, switches.names)].filter(
    ({ name }) => name !== define.name,
  );
  if (best) return { value: best.name, confident: isOneSlip(best) && !(rival && isOneSlip(rival)) };
  // Another project's token, or one with its prefix mistyped, still ends in the word for its state.
  const state = alias.slice(alias.lastIndexOf("_") + 1);
  const [plainest] = [...switches.tokens]
    .filter((name) => `_${name}`.endsWith(`_${state}`))
    .sort((a, b) => a.length - b.length);
  return plainest === undefined ? undefined : { value: plainest, confident: false };
}

/** Whether the value may be a token or a switch that is defined out of sight. */
function mayComeFromOutside(project: Project, { name, body }: Define): boolean {
  const isOutsideFamily = switchesOf(project)
    .readsOf(name)
    .some(({ tester }) => !tester.definition);
  if (body[0]?.kind !== "identifier") return isOutsideFamily && body[0]?.kind === "punctuator";
  const { text } = body[0];
  const isUnknown = !project.macros.isDefined(text) && !switchesOf(project).options.has(text);
  return isUnknown && (isOutsideFamily || hasSourcesOutside(project));
}

export const switchValue: Rule<Define> = {
  id: "switch-value",
  severity: "error",
  summary: "A switch is defined as something other than an on or off token or another switch.",
  why:
    "A tester puts the switch between two numbers, where only an operator parses. Any other value compiles where it is " +
    "defined, and breaks each test of the switch, but only in the configuration that takes this branch.",
  silentOn: [
    "a value that expands to an operator, such as `USE_IF(condition)`",
    "a value that a template fills in, or that a dependency may define",
    "a plain flag of the same name in a file that no tester meets, or that is undefined and turned into the switch",
  ],
  fixable: true,
  example: { wrong: withValue("1"), right: withValue("OAK_ON") },

  select({ project }) {
    const { names, reads, values } = switchesOf(project);
    const meant = reads.filter((read) => !values.hasValid(read.name) && isMeantAsSwitch(project, read));
    return [...new Set([...names, ...meant.map(({ name }) => name)])]
      .flatMap((name) => project.macros.definitions(name))
      .filter((define) => !values.isValid(define));
  },

  check(define, { project, report }) {
    const { name, body, nameToken, file } = define;
    const isFilledIn = isTemplatePath(file.path) && /[@$]/.test(spell(body));
    if (isFilledIn || project.isKnownMacro(aliasOf(define) ?? "")) return;
    if (!reachesTester(project, define) || isTokenOfOtherLanguage(project, define)) return;
    const guess = define.parameters ? undefined : guessFor(project, define);
    if (!guess && mayComeFromOutside(project, define)) return;

    const span = body.length > 0 ? { first: body[0]!, last: body.at(-1)! } : nameToken;
    const tokens = [true, false].flatMap((isOn) => tokenFor(project, define, isOn) ?? []).map(code);
    report({
      at: define,
      span,
      name,
      suggestion: guess?.value,
      message: `the switch ${code(name)} is defined as ${body.length > 0 ? code(spell(body)) : "nothing"}, which is no on or off token, so its tests do not compile where this line is reached`,
      help: guess
        ? `did you mean ${code(guess.value)}?`
        : `define it as ${tokens.join(" or ") || "a token"}, or as another switch`,
      fix: guess && {
        description: `write ${code(guess.value)}`,
        edits: [replace(define, span, body.length > 0 ? guess.value : `${name} ${guess.value}`)],
        confident: guess.confident,
      },
    });
  },
};
