import { Define, type Branch, type Directive, type SourceFile } from "../syntax/directive.ts";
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
import { gapsAmong, providersOf, readThrough, type Gap } from "../analysis/switches/switch-gaps.ts";

/** The switches that one file decides, each with the directives that define it. */
interface Detection {
  readonly file: SourceFile;
  readonly switches: readonly { readonly name: string; readonly providers: readonly Directive[] }[];
}

interface Omission extends Gap {
  readonly name: string;
  readonly read: SwitchRead;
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

function asMisspelling(define: Define, { name, read }: Omission): Problem {
  const edits = [replace(define, define.nameToken, name)];
  return {
    at: define,
    span: define.nameToken,
    name,
    suggestion: name,
    message: `this branch defines ${code(define.name)} where the others define ${code(name)}, so the test at ${placeOf(read.at)} does not compile with it`,
    help: `did you mean ${code(name)}?`,
    fix: { description: `write ${code(name)}`, edits, confident: isOneSlip(likenessOf(define.name, name)!) },
  };
}

function asOmission(project: Project, omissions: readonly Omission[]): Problem {
  const { branch, isMissingElse, name, read } = omissions[0]!;
  const names = omissions.map((omission) => code(omission.name)).join(", ");
  const off = tokenFor(project, project.macros.definitions(name)[0]!, false);
  const cure = off === undefined ? `a definition of ${code(name)}` : code(`#define ${name} ${off}`);
  return {
    at: isMissingElse ? (branch.conditional.endif ?? branch) : branch,
    name,
    message: `${isMissingElse ? "with no `#else`, this conditional" : "this branch"} leaves ${names} undefined, so the test at ${placeOf(read.at)} does not compile in that configuration`,
    help: `add ${isMissingElse ? "an `#else` with " : ""}${cure}, or an \`#error\` if that configuration is not supported`,
  };
}

export const incompleteSwitch: Rule<Detection> = {
  id: "incomplete-switch",
  severity: "warning",
  summary: "A detection chain leaves a tested switch undefined on some branch.",
  why:
    "A switch must be defined in both of its states, since a tester makes an undefined one a syntax error. A branch that " +
    "forgets it, or a chain with no `#else`, breaks the build only on the platform that goes that way.",
  silentOn: [
    "a branch that ends in `#error`",
    "a later default, in the same file or another",
    "a switch that is tested only under the conditions that define it, or not at all",
    "a switch that the build defines",
  ],
  fixable: false,
  example: {
    wrong: withWindows("#define OAK_IOCP_ OAK_ON\n"),
    right: withWindows("#define OAK_IOCP_ OAK_ON\n#define OAK_FORK_ OAK_OFF\n"),
  },

  select({ project }) {
    const decided = [...switchesOf(project).names].flatMap((name) => {
      const providers = originOutsideSources(project, name) ? undefined : providersOf(project, name);
      return providers?.length ? { name, providers } : [];
    });
    return [...groupBy(decided, ({ providers }) => providers[0]!.file)].map(([file, switches]) => ({ file, switches }));
  },

  check({ switches }, { project, report }) {
    const omissions: Omission[] = [];
    for (const { name, providers } of switches) {
      const reads = readsReaching(project, name);
      for (const gap of reads.length > 0 ? gapsAmong(providers) : []) {
        const read = readThrough(project, gap, providers, reads);
        if (!read) continue;
        const misspelling = gap.isMissingElse ? undefined : misspellingIn(project, gap.branch, name);
        if (misspelling) report(asMisspelling(misspelling, { ...gap, name, read }));
        else omissions.push({ ...gap, name, read });
        break;
      }
    }
    const byPlace = groupBy(omissions, ({ branch, isMissingElse }) => `${branch.row} ${isMissingElse}`);
    for (const together of byPlace.values()) report(asOmission(project, together));
  },
};
