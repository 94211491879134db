import type { MacroTest } from "../syntax/directive.ts";
import { and } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";
import { isInteger } from "../analysis/conditions/value.ts";
import { hasSource, originOutsideSources } from "../index/name-origin.ts";
import type { Project } from "../index/project.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import { replace } from "../diagnostics/ranges.ts";
import type { Problem, Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { withTest } from "../analysis/switches/example.ts";
import { rewriteTest } from "../analysis/switches/rewrite-test.ts";
import { isOnAs, testFor } from "../analysis/switches/test-forms.ts";
import {
  changes,
  complains,
  decidesSwitch,
  includesDefinition,
  mayFollow,
  validDefinitions,
} from "../analysis/switches/surroundings.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";

/** A test of a switch, or of the name that testers know it by. */
interface Misuse extends MacroTest {
  readonly switchName: string;
}

/** Whether the test asks if the switch exists at all, to supply it, to replace it, or before a tester reads it. */
function asksForExistence(project: Project, { name, branch }: Misuse): boolean {
  const { branches } = branch.conditional;
  const isReadNext = switchesOf(project)
    .readsOf(name)
    .some(({ at }) => branches.some((one) => one === at || one === at.parent));
  return (
    isReadNext ||
    complains(branch) ||
    changes(project, name, branch) ||
    branches.some(({ contents }) => contents.some((directive) => includesDefinition(project, directive, name)))
  );
}

/** Whether the name means something else here: a flag that is about to become the switch, or another program's. */
function isPlainFlag(project: Project, { name, branch }: Misuse): boolean {
  const valid = validDefinitions(project, name);
  if (mayFollow(project, branch, valid)) return false;
  const isUndefinedLater = project.macros
    .directives(name)
    .some(({ kind, file, row }) => kind === "undef" && file === branch.file && row > branch.row);
  const hasOtherSource = originOutsideSources(project, name) ?? valid.length < project.macros.definitions(name).length;
  return isUndefinedLater || hasOtherSource !== false;
}

/** Whether the switch is a number wherever the test is evaluated, as in a branch for a language that has no testers. */
function isNumberHere(project: Project, { leaf, branch }: Misuse): boolean {
  const conditions = conditionsOf(project).defaults;
  const cases = conditions
    .valueOf(leaf, branch)
    .filter(({ when }) => isSatisfiable(and(when, conditions.evaluated(branch))));
  return cases.length > 0 && cases.every(({ term }) => isInteger(term)) && !changes(project, leaf.token.text, branch);
}

function isMistake(project: Project, test: Misuse): boolean {
  const { name, switchName, form, branch } = test;
  if (name !== switchName) {
    return !decidesSwitch(project, branch) && !complains(branch) && !project.documents.offered().has(name);
  }
  return (
    !(form === "defined" ? asksForExistence(project, test) : isNumberHere(project, test)) && !isPlainFlag(project, test)
  );
}

/** What goes wrong with a test, by its form. */
function faultOf({ name, switchName, form }: Misuse): string {
  if (name !== switchName) {
    return `${code(name)} is only the name that testers take for the switch ${code(switchName)}, and is itself never defined`;
  }
  return form === "defined"
    ? `the switch ${code(name)} is defined whether it is on or off, so this test cannot tell which`
    : `the switch ${code(name)} is an operator, so this does not compile, or does not read its state`;
}

function cureFor(project: Project, test: Misuse): Pick<Problem, "suggestion" | "help" | "fix"> {
  const { name, switchName, branch, parent, leaf } = test;
  // Inside its own mapping, the switch stands where its option was meant.
  const [option] = switchesOf(project).optionsOf(name);
  if (option !== undefined && changes(project, name, branch)) {
    const fix = { description: `write ${code(option)}`, edits: [replace(branch, test.token, option)], confident: true };
    return { suggestion: option, help: `test its option, ${code(option)}`, fix };
  }
  const tester = testFor(project, switchName, true);
  if (tester === undefined) return { help: "read it through a tester" };
  let edits = rewriteTest(branch, name, (isOn) => testFor(project, switchName, isOn));
  if (parent?.kind === "binary" && (parent.left.kind === "name") === (parent.right.kind === "name")) {
    const isOn = isOnAs(project, switchName, { body: [(parent.left === leaf ? parent.right : parent.left).first] });
    const isEquality = parent.operator === "==" || parent.operator === "!=";
    const text = isOn !== undefined && isEquality && testFor(project, switchName, isOn === (parent.operator === "=="));
    edits = text ? [replace(branch, parent, text)] : undefined;
  }
  return { help: `write ${code(tester)}`, fix: edits && { description: "use the tester", edits, confident: true } };
}

export const switchMisuse: Rule<Misuse> = {
  id: "switch-misuse",
  severity: "error",
  summary: "`#ifdef`, `defined()` or a bare `#if` reads a switch.",
  why:
    "A switch is defined in both of its states, so `#ifdef` is true even when it is off, and the code compiles with no " +
    "diagnostic. A bare `#if` sees only an operator. Where testers paste a suffix, a test of the name without it is always " +
    "false, which is a warning.",
  silentOn: [
    "`#ifndef S` that supplies a default, or includes the header that defines it",
    "a test that guards an `#error` or an `#undef`",
    "`#ifdef S` directly around a tester's read of it",
    "a plain flag of the same name, in a file that never sees the switch",
  ],
  fixable: true,
  example: { wrong: withTest("#ifdef OAK_TLS_"), right: withTest("#if OAK_IS_ON(OAK_TLS_)") },

  *select({ project }) {
    const switches = switchesOf(project);
    for (const switchName of switches.names) {
      const stem = switches.stemOf(switchName);
      const isMereSpelling = switchName.startsWith(stem) && !hasSource(project, stem) && !switches.options.has(stem);
      for (const name of isMereSpelling ? [switchName, stem] : [switchName]) {
        for (const test of project.macros.tests(name)) {
          if (test.form === "defined" || test.form === "value") yield { ...test, switchName };
        }
      }
    }
  },

  check(test, { project, report }) {
    const { name, switchName, branch, token } = test;
    if (!isMistake(project, test)) return;
    const severity = name === switchName ? "error" : "warning";
    report({ at: branch, span: token, severity, name, message: faultOf(test), ...cureFor(project, test) });
  },
};
