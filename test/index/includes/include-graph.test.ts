import { expect, it } from "vitest";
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

it("builds a computed path from a macro's arguments", () => {
  const project = projectOf({
    "core/m.c":
      "#define QUOTE(p) #p\n#define TEXT(p) QUOTE(p)\n#ifdef A\n#define PORT(up, name) TEXT(up/small/name)\n#else\n" +
      "#define PORT(up, name) TEXT(up/large/name)\n#endif\n#include PORT(.., inc/late.h)\n#include ELSEWHERE(.., inc/other.h)\n",
    "core/inc/late.h": "",
    "small/inc/late.h": "",
    "large/inc/late.h": "",
    "large/inc/other.h": "",
  });
  expect(project.source("core/m.c").includes.map((include) => pathsOf(project.includes.targets(include)))).toEqual([
    ["large/inc/late.h", "small/inc/late.h"],
    ["large/inc/other.h"],
  ]);
});
