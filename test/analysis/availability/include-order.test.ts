import { expect, it } from "vitest";
import { Availability } from "../../../src/analysis/availability/availability.ts";
import { projectOf } from "../../support/review.ts";

const including = (...names) => names.map((name) => `#include "${name}"\n`).join("");

function availabilityIn(files) {
  const project = projectOf({ "config.h": "#define OAK\n", ...files });
  const providers = project.macros.definitions("OAK").map((directive) => ({ directive }));
  return { project, oak: new Availability(project, { providers }) };
}

it("precedes the lines after the include that brings it", () => {
  const { project, oak } = availabilityIn({ "m.c": including("x.h", "all.h", "y.h"), "all.h": including("config.h") });
  expect(project.source("m.c").includes.map((include) => oak.mayPrecede(include))).toEqual([false, false, true]);
});

it("does not precede a branch that excludes its own", () => {
  const { project, oak } = availabilityIn({
    "m.c": `#ifdef A\n${including("config.h")}#else\n${including("x.h")}#endif\n#ifndef A\n${including("y.h")}#endif\n${including("z.h")}`,
  });
  expect(project.source("m.c").includes.map((include) => oak.mayPrecede(include))).toEqual([false, false, false, true]);
});

it("names the files that start a chain without it", () => {
  const { project, oak } = availabilityIn({
    "good.c": including("config.h", "mid.h"),
    "bad.c": including("mid.h", "config.h"),
    "mid.h": including("part.h"),
    "part.h": including("mid.h"),
  });
  const firstLineOf = (path) => project.source(path).includes[0];
  const { isProvidedOnSome, startingWithout } = oak.chainsTo(firstLineOf("part.h"));
  expect([isProvidedOnSome, startingWithout.map(({ path }) => path)]).toEqual([true, ["bad.c"]]);
  expect(["part.h", "bad.c"].map((path) => oak.mayReach(firstLineOf(path)))).toEqual([true, false]);
});

it("reaches every line where the build forces it in", () => {
  const { project, oak } = availabilityIn({ Makefile: "CFLAGS = -include config.h\n", "m.c": including("x.h") });
  expect(oak.mayReach(project.source("m.c").includes[0])).toBe(true);
});
