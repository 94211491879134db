import { expect, it } from "vitest";
import { Supply } from "../../../src/index/includes/supply.ts";
import { projectOf } from "../../support/review.ts";

const including = (...names) => names.map((name) => `#include "${name}"\n`).join("");
const pathsOf = (files) => [...files].map(({ path }) => path).sort();
const CYCLE = { "a.h": including("b.h"), "b.h": including("a.h", "c.h"), "c.h": "", "d.h": "" };

it("follows includes through a cycle, in both directions", () => {
  const project = projectOf(CYCLE);
  const [a, b, c, d] = project.sources;
  expect(pathsOf(project.includes.reachedFrom([a]))).toEqual(["a.h", "b.h", "c.h"]);
  expect([a, b, c, d].map((file) => project.includes.reaches(file, a))).toEqual([true, true, false, false]);
});

it("follows a chain longer than the call stack is deep", () => {
  const chain = Object.fromEntries(Array.from({ length: 12_000 }, (_, at) => [`${at}.h`, including(`${at + 1}.h`)]));
  const project = projectOf(chain);
  expect(project.includes.reaches(project.source("0.h"), project.source("11999.h"))).toBe(true);
});

it("takes each header that a macro may name", () => {
  const project = projectOf({
    "m.c": '#ifdef A\n#define PORT "arm.h"\n#else\n#define PORT OTHER\n#endif\n#define OTHER <x86.h>\n#include PORT\n',
    "arm.h": "",
    "x86.h": "",
  });
  expect(pathsOf(project.includes.targets(project.source("m.c").includes[0]))).toEqual(["arm.h", "x86.h"]);
});

it("tells a dependency's header from the tree's and a toolchain's", () => {
  const project = projectOf({
    "m.c": '#include "a.h"\n#include <stdio.h>\n#include <elm.h>\n#include NAME\n',
    "a.h": "",
  });
  const { includes } = project;
  expect(project.source("m.c").includes.map((include) => includes.isOpaque(include))).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect([...includes.outside.keys()]).toEqual(["stdio.h", "elm.h"]);
});

function supplyOf(files) {
  const project = projectOf({ "config.h": "#define OAK\n", ...files });
  return { project, supply: new Supply(project.includes, project.macros.definitions("OAK")) };
}

it("supplies the lines after the include that carries it", () => {
  const { project, supply } = supplyOf({ "m.c": including("x.h", "all.h", "y.h"), "all.h": including("config.h") });
  const file = project.source("m.c");
  expect(file.includes.map((include) => supply.precedes(include))).toEqual([false, false, true]);
  expect(supply.providersIn(file)).toEqual([file.includes[1]]);
});

it("names the roots that reach a file without the supply", () => {
  const { project, supply } = supplyOf({
    "good.c": including("config.h", "mid.h"),
    "bad.c": including("mid.h", "config.h"),
    "mid.h": including("part.h"),
    "part.h": including("mid.h"),
  });
  const { supplied, unsuppliedRoots } = supply.entries(project.source("part.h"));
  expect([supplied, pathsOf(unsuppliedRoots)]).toEqual([true, ["bad.c"]]);
  const firstLineOf = (path) => project.source(path).includes[0];
  expect(["part.h", "bad.c"].map((path) => supply.mayReach(firstLineOf(path)))).toEqual([true, false]);
});

it("knows when the build forces it in", () => {
  expect(supplyOf({}).supply.isForced).toBe(false);
  expect(supplyOf({ Makefile: "CFLAGS = -include config.h\n" }).supply.isForced).toBe(true);
});
