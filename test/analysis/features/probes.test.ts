import { expect, it } from "vitest";
import { spell } from "../../../src/syntax/lexer.ts";
import { probesOf } from "../../../src/analysis/features/probes.ts";
import { projectOf } from "../../support/review.ts";

const probesIn = (files) =>
  probesOf(projectOf(files)).map(
    ({ operators, argument }) => `${operators.map(({ name }) => name).join(",")} ${spell(argument)}`,
  );

it.each([
  ["an operator", "#if __has_builtin(a)", ["__has_builtin a"]],
  ["a wrapper", "#define W(x) __has_feature(x)\n#if W(a)", ["__has_feature a"]],
  ["an alias", "#define W __has_include\n#if W(<a.h>)", ["__has_include <a.h>"]],
  ["a variadic wrapper", "#define W(...) __has_include(__VA_ARGS__)\n#if W(<a>)", ["__has_include <a>"]],
  [
    "a wrapper of a wrapper",
    "#define V(x) __has_feature(x)\n#define W(n, y) (n && V(y))\n#if W(1, a)",
    ["__has_feature a"],
  ],
  ["two operators", "#define W(x) (__has_feature(x) || __has_builtin(x))\n#if W(a)", ["__has_feature,__has_builtin a"]],
  ["a shimmed operator once", "#define __has_feature(x) 0\n#if __has_feature(a)", ["__has_feature a"]],
  ["nothing where the argument is pasted", "#define W(x) __has_builtin(__builtin_##x)\n#if W(a)", []],
  ["nothing where macros only call each other", "#define V(x) W(x)\n#define W(x) V(x)\n#if W(a)", []],
  ["nothing in a call with no argument", "#if __has_builtin()", []],
])("finds %s", (_title, text, probes) => {
  expect(probesIn(`${text}\n#endif\n`)).toEqual(probes);
});

it("finds a wrapper that only one of several headers defines as one", () => {
  const files = {
    "old.h": "#define W(x) 0\n",
    "new.h": "#define W(x) __has_attribute(x)\n",
    "use.c": "#if W(cold)\n#endif\n",
  };
  expect(probesIn(files)).toEqual(["__has_attribute cold"]);
});
