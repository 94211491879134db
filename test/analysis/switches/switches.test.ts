import { describe, expect, it } from "vitest";
import { switchesOf } from "../../../src/analysis/switches/switches.ts";
import { projectOf } from "../../support/review.ts";

const switchesIn = (files) => switchesOf(projectOf(files));
const IDIOM = "#define OAK_IS_ON(s) ((2 s 2) != 0)\n#define OAK_ON *\n#define OAK_OFF %\n";
const mapping = (condition, name) =>
  `#if ${condition}\n#define ${name} OAK_ON\n#else\n#define ${name} OAK_OFF\n#endif\n`;

describe("testers", () => {
  it.each([
    ["((1 s 1) == 2)", "+", "-"],
    ["(7 s 7)", "|", "^"],
    ["(true s true)", "&&", "&&!"],
    ["((1) s (0))", "||", "&&"],
    ["(0 s 1)", "<", ">"],
    ["(1 s)", "== 1", "== 0"],
    ["(s 1)", "!!", "!"],
  ])("recognises %s with the tokens %s and %s", (body, on, off) => {
    const found = switchesIn(
      `#define WITH(s) ${body}\n#define AYE ${on}\n#define NAY ${off}\n#define SOUND NAY\n#if WITH(SOUND)\n#endif\n`,
    );
    expect([[...found.testers.keys()], [...found.tokens], [...found.names]]).toEqual([
      ["WITH"],
      ["AYE", "NAY"],
      ["SOUND"],
    ]);
  });

  it.each([
    ["an ordinary operand", "#define AT_LEAST(n) (3 >= n)\n#if AT_LEAST(LEVEL)\n#endif\n"],
    ["a comparison of two arguments", "#define WHEN(name, test) (name test)\n#if WHEN(GCC, < 5)\n#endif\n"],
    ["a unit suffix", "#define KILO(unit) 1000 unit;\n"],
    ["a pasted flag", "#define USE(x) (USE_##x + 0)\n#if USE(ZLIB)\n#endif\n"],
    ["a macro that calls itself", "#define LOOP(x) LOOP(x)\n#if LOOP(A)\n#endif\n"],
  ])("does not take %s for one", (_title, text) => {
    expect(switchesIn(text).testers.size).toBe(0);
  });

  it("follows pasting, helpers and testers that are built on testers", () => {
    const found = switchesIn(`${IDIOM}#define JOIN(a, b) a##b
#define HAS(x) OAK_IS_ON(JOIN(OAK_, x##_I))
#define LACKS(x) (!HAS(x))
#define BOTH(a, b) (HAS(a) && OAK_IS_ON(b))
#define READY HAS(NET)
#if LACKS(GPU) || BOTH(DISK, OAK_RAM_I)
#endif
`);
    expect(found.reads.map(({ name }) => name)).toEqual(["OAK_GPU_I", "OAK_DISK_I", "OAK_RAM_I", "OAK_NET_I"]);
    expect(found.stemOf("OAK_GPU_I")).toBe("GPU");
  });

  it("tells a tester's arguments from those of other macros", () => {
    const project = projectOf(`${IDIOM}#if OAK_IS_ON(A) && OTHER(B) && C\n#endif\n`);
    expect(switchesOf(project).reads.map(({ name }) => name)).toEqual(["A"]);
  });

  it("infers a dependency's tester and tokens from the tree's own switches", () => {
    const found = switchesIn(`${mapping("defined(ELM_LOG)", "ELM_LOG_I_")}#if OAK_IS_ON(ELM_LOG)\n#endif\n`);
    expect(found.testers.get("OAK_IS_ON").slots).toEqual([{ position: 0, prefix: "", suffix: "_I_" }]);
    expect([[...found.tokens], [...found.names]]).toEqual([["OAK_ON", "OAK_OFF"], ["ELM_LOG_I_"]]);
  });

  it("infers none from one macro that has two outside values", () => {
    expect(switchesIn(`${mapping("A", "MINIMUM")}#if SDK_AT_LEAST(MINIMUM)\n#endif\n`).testers.size).toBe(0);
  });
});

describe("switches", () => {
  it("finds those that no tester reads, in any file, through aliases and helpers", () => {
    const found = switchesIn({
      "idiom.h": "#define ON &&\n#define OFF &&!\n#define ON_IF(c) &&(c)&&\n#define USING(s) (1 s 1)\n",
      "audio.h": "#define AUDIO ON\n#define VOLUME 11\n#define WIDE ON_IF(BITS > 32)\n",
      "music.h": "#define MUSIC AUDIO\n",
      "sum.h": "#define PLUS +\n#define OPERATION PLUS\n#define PING PONG\n#define PONG PING\n",
    });
    expect([...found.names].sort()).toEqual(["AUDIO", "MUSIC", "WIDE"]);
  });

  it("finds none in a tree with no tester", () => {
    expect(switchesIn("#define PLUS +\n#define OPERATION PLUS\n").names.size).toBe(0);
  });
});

describe("options", () => {
  it.each([
    ["defined(OAK_TLS) && OAK_TLS != 0", ["OAK_TLS"]],
    ["!defined(OAK_NO_TLS) && !defined(_WIN32)", ["OAK_NO_TLS"]],
    ["defined(OAK_SECURE)", ["OAK_SECURE"]],
    ["WANT_TLS", ["WANT_TLS"]],
    ["defined(OAK_TLS) || defined(OAK_DEBUG)", ["OAK_TLS"]],
    ["defined(OAK_USE_TLS) && OAK_USE_TSL", ["OAK_USE_TLS"]],
    ["defined(NDEBUG) || defined(HAVE_SOCKET)", []],
    ["OAK_TLS_VERSION >= 12", []],
  ])("of a switch that is decided by %s", (condition, options) => {
    const found = switchesIn(IDIOM + mapping(condition, "OAK_TLS_"));
    expect(found.optionsOf("OAK_TLS_")).toEqual(options);
    expect([...found.options]).toEqual(options.map((option) => [option, ["OAK_TLS_"]]));
  });
});
