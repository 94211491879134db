import { expect, it } from "vitest";
import { findToolchain } from "../../../src/analysis/availability/supported-toolchains.ts";
import { projectOf } from "../../support/review.ts";
import { conditionsOf } from "../../../src/analysis/conditions/conditions.ts";

/** Whether `#pragma here`, in here.h, is reached in C++14 mode. */
function isReachedInCxx14(files, input) {
  const project = projectOf(files, input);
  const file = project.source("here.h");
  const presence = conditionsOf(project).defaults.presence(file.directivesOfKind("pragma")[0]);
  return findToolchain(project, file, presence, ({ standard }) => standard === 2014) !== undefined;
}

const HERE = "#pragma here\n";
const under = (condition, text) => `#if ${condition}\n${text}#endif\n`;
const INCLUDE = '#include "here.h"\n';

it.each([
  ["no condition", true, { "here.h": HERE }],
  ["a user's option", true, { "here.h": under("defined(OAK_FAST)", HERE) }],
  ["a newer standard", false, { "here.h": under("__cplusplus > 201402L", HERE) }],
  ["a result of the build", false, { "here.h": under("HAVE_THREADS", HERE) }],
  ["the opposite result", false, { "here.h": under("!HAVE_THREADS", HERE) }],
  ["an #error for older modes", false, { "here.h": under("__cplusplus < 201703L", "#error old\n") + HERE }],
  ["an #error that hangs on an option", true, { "here.h": under("defined(OAK_A)", "#error no\n") + HERE }],
  ["a guarded includer", false, { "here.h": HERE, "a.cpp": under("__cplusplus > 201402L", INCLUDE) }],
  ["one more, unguarded", true, { "here.h": HERE, "a.cpp": under("__cplusplus > 201402L", INCLUDE), "b.cpp": INCLUDE }],
  ["an includer that needs C++17", false, { "here.h": HERE, "a.cpp": `#include <any>\n${INCLUDE}` }],
  ["only C includers", false, { "here.h": HERE, "a.c": INCLUDE }],
  ["a cycle with a way in", true, { "here.h": `#include "a.h"\n${HERE}`, "a.h": INCLUDE, "b.cpp": INCLUDE }],
])("%s: %s", (_title, isReached, files) => {
  expect(isReachedInCxx14(files)).toBe(isReached);
});

it("leaves out modes before the project's standard", () => {
  expect(isReachedInCxx14({ "here.h": HERE }, { cxxStandard: 17 })).toBe(false);
});
