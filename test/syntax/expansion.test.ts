import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { expand } from "../../src/syntax/expansion.ts";
import { spell, tokenize } from "../../src/syntax/lexer.ts";
import { LimitError } from "../../src/syntax/limits.ts";
import { scanDirectives } from "../../src/syntax/scanner.ts";
import { ParsedSourceFile } from "../../src/syntax/source-file.ts";
import { hasProgram } from "../support/programs.ts";

function expanded(defines, text) {
  const file = new ParsedSourceFile("a.h", scanDirectives(Buffer.from(defines)));
  const macros = new Map(file.defines.map((define) => [define.name, define]));
  return expand(tokenize(text), (name) => macros.get(name));
}

const textOf = (tokens) => tokens.map(({ text }) => text).join(" ");

const FOLD = `#define NIL()
#define DEFER(m) m NIL()
#define EVAL(...) TWICE(TWICE(__VA_ARGS__))
#define TWICE(...) ONCE(ONCE(__VA_ARGS__))
#define ONCE(...) __VA_ARGS__
#define SUM(x, ...) + x __VA_OPT__(DEFER(AGAIN)()(__VA_ARGS__))
#define AGAIN() SUM
`;

it.each([
  ["the operand of defined", "#define A 1", "defined A + defined(A) + A", "defined A + defined(A) + 1"],
  ["deferred recursion", FOLD, "0 EVAL(SUM(1, 2, 3, 4))", "0 + 1 + 2 + 3 + 4"],
  ["deferred recursion with no further scan", FOLD, "SUM(1, 2)", "+ 1 AGAIN ()(2)"],
  ["a name read in its own expansion", "#define A ID(A + 1)\n#define ID(x) x", "ID(A)", "A + 1"],
  ["a call that is not closed", "#define F(x) x\n#define A 1", "F(A", "F(1"],
])("%s", (_title, defines, text, result) => {
  expect(spell(expanded(defines, text))).toBe(result);
});

it.each([
  ["double", (at) => `#define M${at + 1} M${at} + M${at}\n`],
  ["double into nothing", (at) => `#define M${at + 1} M${at} M${at}\n#define M0\n`],
  ["double a string", (at) => `#define M${at + 1} Q(M${at})\n#define Q(x) R(x)\n#define R(x) #x\n`],
])("refuses macros that %s sixty times", (_title, line) => {
  expect(() => expanded(Array.from({ length: 60 }, (_, at) => line(at)).join(""), "M60")).toThrow(LimitError);
});

/** Runs of these parts, and of calls with such runs as arguments. A bare `F` may find its `(` only on a later scan. */
function phrases(parts) {
  return fc.letrec((tie) => ({
    phrase: fc.array(tie("part"), { maxLength: 3 }).map((chosen) => chosen.join(" ")),
    part: fc.oneof(
      { maxDepth: 1 },
      { weight: 4, arbitrary: fc.constantFrom(...parts) },
      fc.tuple(fc.constantFrom("G", "V", "EVAL"), tie("phrase")).map(([name, x]) => `${name}(${x})`),
      fc.tuple(fc.constantFrom("F", "V"), tie("phrase"), tie("phrase")).map(([name, x, y]) => `${name}(${x}, ${y})`),
    ),
  })).phrase;
}

/** Most mixtures of features are invalid, so each kind of program has only some. */
const KINDS = {
  rescanning: {
    anywhere: "A B G V NIL() 1 (2) AGAIN() DEFER(G) DEFER(AGAIN)()",
    withParameter: "x x x(3) G(x)",
    variadic: "__VA_ARGS__ V(__VA_ARGS__) __VA_OPT__(DEFER(AGAIN)()(__VA_ARGS__)) __VA_OPT__((x,A))",
  },
  "calls that end outside their macro": { anywhere: "A B G V 1 (2)", inB: "G( V(1, G(A V(B,", withParameter: "x" },
  pasting: {
    anywhere: "A B 1 p A##1",
    withParameter: "x A##x x##1 x##x p##x##x",
    variadic: "x##__VA_ARGS__ V(1,##__VA_ARGS__) p##__VA_OPT__(x) __VA_OPT__(q+x)##p x##__VA_OPT__(x##x)##x",
  },
  stringizing: {
    anywhere: String.raw`A B NIL() + "a\n" '"' G(+A)`,
    withParameter: "x #x G(x)",
    variadic: "#__VA_ARGS__ #__VA_OPT__(x+__VA_ARGS__) __VA_OPT__(#x) __VA_OPT__()",
  },
};

const NAMES = "A B A1 F G V NIL DEFER AGAIN EVAL ONCE".split(" ");

/** Some programs open a call for each that they close, and would swallow the next program or never end. */
function endsItsCalls({ defines, use }) {
  try {
    const text = textOf(expanded(defines, use));
    return text.split("(").length < text.split(")").length;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

function programs({ anywhere, inB = "B", withParameter, variadic = "__VA_ARGS__" }) {
  const body = (...more) => phrases([anywhere, ...more].join(" ").split(" "));
  const ofF = body(withParameter, withParameter.replaceAll("x", "y"));
  return fc
    .tuple(body(), body(inB), ofF, body(withParameter), body(withParameter, variadic), body(), body(), body())
    .map(([a, b, f, g, v, x, y, z]) => ({
      defines: `#define A ${a}\n#define B ${b}\n#define F(x, y) ${f}\n#define G(x) ${g}\n#define V(x, ...) ${v}
#define A1 A\n#define NIL()\n#define DEFER(m) m NIL()\n#define AGAIN() V
#define EVAL(...) ONCE(ONCE(__VA_ARGS__))\n#define ONCE(...) __VA_ARGS__\n`,
      use: `V(${x}, ${y}) ${z} B ${")".repeat(12)}`,
    }))
    .filter(endsItsCalls);
}

const PLAIN_DIAGNOSTICS = {
  gcc: ["-fno-diagnostics-show-caret", "-ftrack-macro-expansion=0"],
  clang: ["-fno-caret-diagnostics", "-ferror-limit=0"],
};

/** What a compiler makes of each program, or undefined where it finds fault. One run serves all. */
function expansionsBy(compiler, samples) {
  const undefs = NAMES.map((name) => `#undef ${name}\n`).join("");
  const input = samples.map(({ defines, use }, at) => `#line 1 "p${at}"\n${defines}@${at}@ ${use}\n${undefs}`).join("");
  const flags = ["-E", "-P", "-w", "-xc++", "-std=gnu++20", ...PLAIN_DIAGNOSTICS[compiler], "-"];
  const { stdout, stderr } = spawnSync(compiler, flags, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
  const results = new Map([...stdout.matchAll(/@(\d+)@([^@]*)/g)].map(([, at, text]) => [at, textOf(tokenize(text))]));
  for (const [, at] of stderr.matchAll(/^p(\d+):/gm)) results.delete(at);
  return samples.map((_, at) => results.get(String(at)));
}

describe.skipIf(!hasProgram("gcc") || !hasProgram("clang"))("agrees with GCC and Clang on generated macros", () => {
  it.each(Object.keys(KINDS))("with %s", (kind) => {
    const samples = fc.sample(programs(KINDS[kind]), 600);
    const [byGcc, byClang] = ["gcc", "clang"].map((compiler) => expansionsBy(compiler, samples));
    // The standard leaves a little open, such as some of the spacing in a string.
    const settled = [...samples.entries()].filter(([at]) => byGcc[at] !== undefined && byGcc[at] === byClang[at]);
    const wrong = settled
      .map(([at, { defines, use }]) => ({ defines, use, theirs: byGcc[at], ours: textOf(expanded(defines, use)) }))
      .filter(({ ours, theirs }) => ours !== theirs)
      .sort((a, b) => a.ours.length - b.ours.length);
    expect(wrong[0]).toBeUndefined();
    expect(settled.length).toBeGreaterThan(samples.length / 3);
  });
});
