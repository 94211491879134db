import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { Replayer } from "../../scripts/knowledge/toolchains/replay.ts";

function replayerOf(files) {
  const root = mkdtempSync(join(tmpdir(), "replay-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return new Replayer({
    predefined: new Map([["__GNUC__", " 9"]]),
    operators: ["__has_include", "__has_builtin"],
    searchPath: [join(root, "first"), join(root, "second")],
    ask: (question) => (question === "__has_builtin(__builtin_trap)" ? "1" : "0"),
    watched: new Set(["EARLY", "AGAIN", "DEFAULTED"]),
  });
}

const namesAfter = (replayer, header) => replayer.include([header]).macros.map(({ name }) => name);

it.each([
  "AT_LEAST(9) && !AT_LEAST(10)",
  "JOIN(__GNU, C__) == 9",
  "1 + 2 * 3 == 7 && (0 ? 1 / 0 : 010) == 8",
  "__has_builtin(__builtin_trap) && !__has_builtin(other)",
  "__has_include(<a.h>) && !__has_include(<b.h>)",
  "defined __has_builtin && !defined(SELF) + SELF + 1 /* a comment\n over lines */ == 1",
])("takes #if %s", (condition) => {
  const macros = "#define AT_LEAST(n) (__GNUC__ >= \\\n n)\n#define JOIN(a, b) a ## b\n#define SELF SELF\n";
  const replayer = replayerOf({ "first/a.h": `${macros}#if ${condition}\n#define YES\n#else\n#define NO\n#endif\n` });
  expect(namesAfter(replayer, "a.h").at(-1)).toBe("YES");
});

it("starts each translation unit afresh, and follows #include_next", () => {
  const replayer = replayerOf({
    "first/a.h": "#define WANT\n#include_next <a.h>\n#undef WANT\n",
    "second/a.h": "#ifdef WANT\n#define GIVEN\n#endif\n",
    "first/b.h": '#include "../second/a.h"\n',
  });
  expect(["a.h", "b.h", "a.h"].map((header) => namesAfter(replayer, header))).toEqual([["GIVEN"], [], ["GIVEN"]]);
});

it("tells an #error from a missing header", () => {
  const replayer = replayerOf({ "first/a.h": "#error no\n", "first/b.h": "#include <tbb.h>\n", "first/c.h": "" });
  const failures = ["a.h", "b.h", "c.h"].map((header) => replayer.include([header]).failure);
  expect(failures).toEqual(["error", "missing-header", undefined]);
});

it("notes only the tests that an include guard keeps from running again", () => {
  const guarded =
    "#ifndef A_H\n#define A_H\n#ifdef EARLY\n#endif\n#ifndef DEFAULTED\n#define DEFAULTED 1\n#endif\n#endif\n";
  const replayer = replayerOf({ "first/a.h": `${guarded}#ifdef AGAIN\n#endif\n` });
  expect([...replayer.include(["a.h"]).testedOnce]).toEqual(["EARLY"]);
});
