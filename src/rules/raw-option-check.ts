import { Branch, type Directive, type MacroTest } from "../syntax/directive.ts";
import type { Project } from "../index/project.ts";
import { isTranslationUnit } from "../index/source-paths.ts";
import { agreesWithSwitch, stateWhenSet } from "../analysis/switches/option-states.ts";
import { isOnOffTest } from "../analysis/switches/options.ts";
import { switchesOf } from "../analysis/switches/switches.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code, placeOf } from "../diagnostics/wording.ts";
import { withTest } from "../analysis/switches/example.ts";
import { rewriteTest } from "../analysis/switches/rewrite-test.ts";
import { testFor } from "../analysis/switches/test-forms.ts";
import { changes, complains, decidesSwitch, mayFollow, validDefinitions } from "../analysis/switches/surroundings.ts";

/** Whether the test is part of the configuration: it maps the option, gives it a default, or checks it. */
function configures(project: Project, { name, branch }: MacroTest): boolean {
  return decidesSwitch(project, branch) || changes(project, name, branch) || complains(branch);
}

export const rawOptionCheck: Rule<MacroTest> = {
  id: "raw-option-check",
  severity: "warning",
  summary: "An option that is mapped to a switch is tested again elsewhere.",
  why:
    "The mapping gives the option its default, and may overrule it on some platforms. A second test of the option " +
    "knows neither, so this code and the code that tests the switch disagree whenever the user leaves it unset. A " +
    "name counts as a switch's option if it decides the switch and is named after it, or has the same prefix and is asked first.",
  silentOn: [
    "the mapping itself, and the mappings of other switches",
    "a test that gives the option a default, or answers with `#error` or `#warning`",
    "a test that comes before the switch is defined",
    "a comparison with a level, such as `LIB_LOG > 2`",
    "compiler and system macros, such as `NDEBUG`",
    "a test that gives the switch's answer in every configuration (a note)",
    "projects with no switches",
  ],
  fixable: true,
  example: { wrong: withTest("#if defined(OAK_TLS) && OAK_TLS"), right: withTest("#if OAK_IS_ON(OAK_TLS_)") },

  select({ project }) {
    return [...switchesOf(project).options.keys()].flatMap((option) =>
      project.macros.tests(option).filter(isOnOffTest),
    );
  },

  check(test, { project, report }) {
    const { name, branch, token } = test;
    if (configures(project, test)) return;
    const testsIn = (one: Directive | undefined): MacroTest[] =>
      one instanceof Branch ? one.tests.filter((other) => other.name === name) : [];
    if (testsIn(branch).some((other) => other.form === "value" && !isOnOffTest(other))) return;
    // `#ifdef X` around `#if X` is one test in two steps.
    if (testsIn(branch.parent).some((outer) => outer.form !== "argument" && !configures(project, outer))) return;
    const isNested = branch.contents.some((inner) => inner.parent === branch && testsIn(inner).length > 0);

    const mapped = switchesOf(project).options.get(name)!;
    const switchName = mapped.find((one) => one.startsWith(name)) ?? mapped[0]!;
    const definitions = validDefinitions(project, switchName);
    const seesSwitch = mayFollow(project, branch, definitions);
    // A header that nothing includes yet will be used with the rest of the project.
    const isLoose = !isTranslationUnit(branch.file.path) && project.includes.includers(branch.file).length === 0;
    if (!seesSwitch && (!isLoose || definitions.some(({ file }) => file === branch.file))) return;
    const state = stateWhenSet(project, name, switchName);
    const edits =
      state === undefined || isNested
        ? undefined
        : rewriteTest(branch, name, (whenSet) => testFor(project, switchName, whenSet === state));
    const tester = testFor(project, switchName, state ?? true);
    const agrees = !isNested && agreesWithSwitch(project, test, switchName);
    report({
      at: branch,
      span: token,
      severity: agrees ? "note" : "warning",
      slip: { branch },
      name,
      message: `the option ${code(name)} is mapped to the switch ${code(switchName)} at ${placeOf(definitions[0]!)}, and this test ${agrees ? "repeats that mapping, with the same result so far" : "bypasses that mapping and its default"}`,
      help: `test the switch${tester === undefined ? "" : `, as in ${code(tester)}`}`,
      fix: edits && { description: "test the switch", edits, confident: seesSwitch },
    });
  },
};
