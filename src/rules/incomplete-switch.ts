import { Define, type Branch, type SourceFile } from "../syntax/directive.ts";
import { groupBy } from "../index/memo.ts";
import { originOutsideSources } from "../index/name-origin.ts";
import { isOneSlip, likenessOf } from "../analysis/spelling/likeness.ts";
import type { Project } from "../index/project.ts";
import type { SwitchRead } from "../analysis/switches/reads.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { IDIOM } from "../analysis/switches/example.ts";
import { tokenFor } from "../analysis/switches/test-forms.ts";
import { aliasesOf } from "../analysis/switches/surroundings.ts";
import { findGap, hostOf, type Gap } from "../analysis/switches/switch-gaps.ts";
import { misplacedDefinitionsIn, type MisplacedDefinition } from "../analysis/switches/misplaced-definitions.ts";
import { inWords, witnessOf } from "../analysis/availability/witness.ts";

/** A file, and the switches that it decides. */
interface Detection {
  readonly file: SourceFile;
  readonly switches: readonly string[];
}

interface Omission extends Gap {
  readonly name: string;
}

const withWindows = (lines: string): Record<string, string> => ({
  "config.h": `${IDIOM}#ifdef _WIN32\n${lines}#else\n#define OAK_IOCP_ OAK_OFF\n#define OAK_FORK_ OAK_ON\n#endif\n`,
  "spawn.c": '#include "config.h"\n#if OAK_IS_ON(OAK_FORK_)\nint child;\n#endif\n',
});

/** A switch's reads, with those of the switches that are always just another name for it. */
function readsReaching(project: Project, name: string): SwitchRead[] {
  const switches = switchesOf(project);
  const aliases = aliasesOf(project, name).filter(({ parent }) => !parent || parent.isGuard);
  return [name, ...aliases.map((alias) => alias.name)].flatMap((one) => switches.readsOf(one));
}

/** A definition in the branch of a near name that stands nowhere else. */
function misspellingIn(project: Project, branch: Branch, name: string): Define | undefined {
  const switches = switchesOf(project);
  return branch.contents.find(
    (directive): directive is Define =>
      directive instanceof Define &&
      likenessOf(directive.name, name) !== undefined &&
      switches.isSwitch(directive.name) &&
      switches.readsOf(directive.name).length === 0 &&
      project.macros.definitions(directive.name).every((define) => branch.contains(define)),
  );
}

function failureOf(project: Project, { read, found }: Gap): Pick<Problem, "message" | "witness"> {
  return {
    message: `so the test at ${placeOf(read.at)} does not compile ${found ? `on ${inWords(found)}` : "in that configuration"}`,
    witness: found && witnessOf(project, found, "does-not-compile"),
  };
}

function asRedefinition({ define, meant }: MisplacedDefinition): Problem {
  return {
    at: define,
    span: define.nameToken,
    name: meant,
    suggestion: meant,
    message: `this branch defines ${code(define.name)} a second time, and leaves out ${code(meant)}, which the others define`,
    help: `did you mean ${code(meant)}?`,
    fix: { description: `write ${code(meant)}`, edits: [replace(define, define.nameToken, meant)], confident: false },
  };
}

function asMisspelling(project: Project, define: Define, omission: Omission): Problem {
  const { name } = omission;
  const { message, witness } = failureOf(project, omission);
  const edits = [replace(define, define.nameToken, name)];
  return {
    at: define,
    span: define.nameToken,
    name,
    suggestion: name,
    message: `this branch defines ${code(define.name)} where the others define ${code(name)}, ${message}`,
    witness,
    help: `did you mean ${code(name)}?`,
    fix: { description: `write ${code(name)}`, edits, confident: isOneSlip(likenessOf(define.name, name)!) },
  };
}

function asOmission(project: Project, omissions: readonly Omission[]): Problem {
  const { branch, isMissingElse, name } = omissions[0]!;
  const { message, witness } = failureOf(project, omissions[0]!);
  const names = omissions.map((omission) => code(omission.name)).join(", ");
  const off = tokenFor(project, project.macros.definitions(name)[0]!, false);
  const cure = off === undefined ? `a definition of ${code(name)}` : code(`#define ${name} ${off}`);
  return {
    at: isMissingElse ? (branch.conditional.endif ?? branch) : branch,
    name,
    message: `${isMissingElse ? "with no `#else`, this conditional" : "this branch"} leaves ${names} undefined, ${message}`,
    witness,
    help: `add ${isMissingElse ? "an `#else` with " : ""}${cure}, or an \`#error\` if that configuration is not supported`,
  };
}

export const incompleteSwitch: Rule<Detection> = {
  id: "incomplete-switch",
  severity: "warning",
  summary: "A detection chain leaves a tested switch undefined on some branch.",
  why:
    "A switch must be defined in both of its states, since a tester makes an undefined one a syntax error. A branch that " +
    "forgets it, or a chain with no `#else`, breaks the build only on the platform that goes that way. For any macro, " +
    "a branch is reported that redefines another in the place where all the other branches define this one.",
  silentOn: [
    "a branch that ends in `#error`",
    "a later default, in the same file or another",
    "a switch that is tested only under the conditions that define it, or not at all",
    "a switch that the build defines",
    "a chain with no `#else` that all of the project's toolchains enter",
  ],
  fixable: false,
  example: {
    wrong: withWindows("#define OAK_IOCP_ OAK_ON\n"),
    right: withWindows("#define OAK_IOCP_ OAK_ON\n#define OAK_FORK_ OAK_OFF\n"),
  },

  select({ project, focus }) {
    const own = [...switchesOf(project).names].filter((name) => !originOutsideSources(project, name));
    const byHost = groupBy(own, (name) => hostOf(project, name));
    const files = focus.files.filter((file) => file.branches.length > 1 || byHost.has(file));
    return files.map((file) => ({ file, switches: byHost.get(file) ?? [] }));
  },

  check({ file, switches }, { project, report }) {
    const misplaced = misplacedDefinitionsIn(project, file);
    for (const each of misplaced) report(asRedefinition(each));
    const omissions: Omission[] = [];
    for (const name of switches) {
      const reads = misplaced.some(({ meant }) => meant === name) ? [] : readsReaching(project, name);
      const gap = reads.length > 0 ? findGap(project, name, file, reads) : undefined;
      if (!gap) continue;
      const misspelling = gap.isMissingElse ? undefined : misspellingIn(project, gap.branch, name);
      if (misspelling) report(asMisspelling(project, misspelling, { ...gap, name }));
      else omissions.push({ ...gap, name });
    }
    const byPlace = groupBy(omissions, ({ branch, isMissingElse }) => `${branch.row} ${isMissingElse}`);
    for (const together of byPlace.values()) report(asOmission(project, together));
  },
};
