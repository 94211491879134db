import type { BuildSystem } from "../build-files/facts.ts";
import type { Rule } from "../diagnostics/rule.ts";
import { code } from "../diagnostics/wording.ts";
import { findCounterexample } from "../analysis/availability/counterexample.ts";
import { witnessOf } from "../analysis/availability/witness.ts";
import { unreadConfigHeaderIn, type UnreadConfigHeader } from "../analysis/build/config-header.ts";
import {
  buildFilesNaming,
  isPassedOn,
  unwiredOptionsIn,
  type UnwiredOption,
} from "../analysis/build/unwired-options.ts";
import { conditionsOf } from "../analysis/conditions/conditions.ts";
import { and, defined, not } from "../analysis/conditions/formula.ts";
import { isSatisfiable } from "../analysis/conditions/solver.ts";

const SYSTEMS: Readonly<Record<BuildSystem, { label: string; remedy: (name: string) => string }>> = {
  cmake: {
    label: "CMake",
    remedy: (name) => `${code("target_compile_definitions")} or ${code(`#cmakedefine ${name}`)}`,
  },
  meson: { label: "Meson", remedy: (name) => `${code(`-D${name}`)} in the arguments, or the configuration data` },
  autoconf: { label: "autoconf", remedy: (name) => code(`AC_DEFINE([${name}], [1])`) },
  kconfig: { label: "Kconfig", remedy: () => "a symbol of that name" },
  make: { label: "Make", remedy: (name) => code(`CPPFLAGS += -D${name}`) },
};

export const unwiredOption: Rule<UnwiredOption | UnreadConfigHeader> = {
  id: "unwired-option",
  severity: "warning",
  summary: "The source tests a build option that never reaches the compiler.",
  why:
    "An option of CMake, Meson, autoconf or Make is a variable of the build, and so is the result of a check. It becomes a " +
    "macro only when the build passes it or writes it to a header. Until then, turning it on or off changes nothing, and " +
    "no tool says so. The same holds for a generated `config.h` behind `HAVE_CONFIG_H`, which only autoconf passes by " +
    "itself. Each build system is judged apart, and each name is reported once.",
  silentOn: [
    "options that are handed over in a loop or a function that cannot be followed",
    "a name that goes into a list, or into a call of the project's own",
    "a name that a source, a dependency or `compile_commands.json` defines",
    "a test whose effect the build gets through another macro",
    "`HAVE_CONFIG_H` where the build writes no such header, or the header is included anyway",
  ],
  fixable: false,
  example: {
    wrong: {
      "CMakeLists.txt": 'option(OAK_TRACE "Log each call" ON)\nadd_library(oak oak.c)\n',
      "oak.c": "#ifdef OAK_TRACE\nint depth;\n#endif\n",
    },
    right: {
      "CMakeLists.txt":
        'option(OAK_TRACE "Log each call" ON)\nadd_library(oak oak.c)\nif(OAK_TRACE)\n  target_compile_definitions(oak PRIVATE OAK_TRACE)\nendif()\n',
      "oak.c": "#ifdef OAK_TRACE\nint depth;\n#endif\n",
    },
  },

  *select({ focus }) {
    yield* unwiredOptionsIn(focus);
    const unread = unreadConfigHeaderIn(focus);
    if (unread) yield unread;
  },

  needsCode: ({ test, option }, { project }) => buildFilesNaming(project, test.name, option.system),

  check(subject, context) {
    const { project, report } = context;
    const { name, branch, token } = subject.test;
    const { option } = subject;
    if (isPassedOn(name, option.system, context)) return;
    const isUnset = not(defined(name));
    const found = findCounterexample(project, { at: branch, when: isUnset });
    const isTaken = isSatisfiable(and(isUnset, conditionsOf(project).defaults.of(branch)));
    const { label, remedy } = SYSTEMS[option.system!];
    const place = code(`${option.path}:${option.line}`);
    const wording =
      "header" in subject
        ? {
            message: `the ${label} build writes ${code(subject.header)} (${place}) and does not pass ${code(name)}, so that header is never read`,
            help: `add ${code(`-D${name}`)} to that build's flags, or include the header unconditionally`,
          }
        : {
            message: `the ${label} build ${option.kind === "option" ? "has the option" : "works out"} ${code(option.name)} (${place}) and never passes ${option.name === name ? "it" : code(name)} to the compiler, so this test does not follow it`,
            help: `hand it over when it is on, with ${remedy(name)}`,
          };
    report({
      at: branch,
      span: token,
      name,
      ...wording,
      severity: found ? undefined : "note",
      witness: found && witnessOf(project, found, isTaken ? "silently-on" : "silently-off", name),
      slip: { branch },
    });
  },
};
