import { expect, it } from "vitest";
import { projectOf, review } from "../support/review.ts";

const standard = (year) => `set(CMAKE_CXX_STANDARD ${year})\n`;
const buildOf = (files) => projectOf(files).build;

it("takes the oldest standard that the project builds or tests with", () => {
  expect(buildOf({ "CMakeLists.txt": standard(20), "test/CMakeLists.txt": standard(17) }).cxxStandard).toBe(2017);
});

it("takes no standard, compiler or root directory from a vendored copy", () => {
  const build = buildOf({
    "third_party/elm/src/CMakeLists.txt": `${standard(11)}if(MSVC)\nadd_definitions(-DELM_A)\nendif()
include_directories(\${PROJECT_SOURCE_DIR} include)`,
  });
  expect(build).toMatchObject({ cxxStandard: undefined, msvcFile: undefined });
  expect([...build.includeDirectories]).toEqual(["third_party/elm/src/include"]);
  expect(build.definitionsOf("ELM_A")).toMatchObject([{ path: "third_party/elm/src/CMakeLists.txt", line: 3 }]);
});

it("takes an example's standard only where nothing else states one", () => {
  const example = { "examples/CMakeLists.txt": standard(14) };
  expect(buildOf({ ...example, "CMakeLists.txt": standard(20) }).cxxStandard).toBe(2020);
  expect(buildOf(example).cxxStandard).toBe(2014);
});

it("matches a name to its family", () => {
  const build = buildOf({ Makefile: "CFLAGS += -DOAK_$(PART)_ON" });
  expect(build.familyOf("OAK_NET_ON")).toMatchObject({ path: "Makefile", line: 1 });
  expect(build.familyOf("OAK_NET_OFF")).toBeUndefined();
});

it.each([
  ["Makefile", ["removed-macro"]],
  [".github/workflows/test.yml", []],
  ["ci/test.sh", []],
])("dropping a flag from %s gives %j", async (path, rules) => {
  const base = { [path]: "run: cc -DOAK_NO_THREADS\n", "a.c": "#ifdef OAK_NO_THREADS\nint one;\n#endif\n" };
  const { diagnostics } = await review({ [path]: "run: cc\n" }, { base });
  expect(diagnostics.filter(({ severity }) => severity !== "note").map(({ rule }) => rule)).toEqual(rules);
});

it("reports a typo in a template's own condition", async () => {
  const { diagnostics } = await review({
    "config.h.in": "#cmakedefine OAK_USE_THREADS\n#ifdef OAK_USE_THRAEDS\n#define OAK_LOCKS 1\n#endif\n",
  });
  expect(diagnostics).toMatchObject([{ rule: "misspelled-macro", suggestion: "OAK_USE_THREADS" }]);
});

it("refuses a build file past the size limit", () => {
  expect(() => projectOf({ BUILD: "[".repeat(4 * 2 ** 20 + 1) })).toThrow("over the limit of 4 MiB");
});

it("tells precompiled headers from the others that are forced in", () => {
  const build = buildOf({
    "CMakeLists.txt": "target_precompile_headers(oak PRIVATE pch.h)\nadd_compile_options(-include config.h)",
  });
  expect([[...build.forcedIncludes], [...build.precompiledHeaders]]).toEqual([["pch.h", "config.h"], ["pch.h"]]);
});
