import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ZERO, evaluate } from "../../src/syntax/evaluation.ts";
import { spell, tokenize } from "../../src/syntax/lexer.ts";
import { ParseFailure, parseExpression } from "../../src/syntax/parser.ts";
import { hasProgram } from "../support/programs.ts";

const parse = (text) => parseExpression(tokenize(text));
const gcc = (input) =>
  execFileSync("gcc", ["-E", "-P", "-w", "-xc++", "-std=gnu++17", "-"], { input, encoding: "utf8" });

describe("a condition that does not parse names the cause and the token", () => {
  it.each([
    ["", "an operand is missing", undefined],
    ["A &&", "an operand is missing", undefined],
    ["A B", "an operator is missing", "B"],
    ["A = 1", "an operator is missing", "="],
    ["(A", "a parenthesis is not closed", undefined],
    ["F(A", "a parenthesis is not closed", undefined],
    ["A)", "this parenthesis closes nothing", ")"],
    ["defined(A > 1)", "`defined(` takes one name and then `)`", ">"],
    ["defined 1", "`defined` needs a name", "1"],
    ["A > 1.5", "only integers can be compared", "1.5"],
    ["A ? 1", "`?` has no `:`", undefined],
  ])("%j", (text, reason, token) => {
    const failure = parse(text);
    expect([failure.reason, failure.token?.text]).toEqual([reason, token]);
  });
});

it("keeps a header name whole as an argument", () => {
  expect(parse("HAS(<sys/a-b.h>) && X < 1 && Y > (2)").operands[0].arguments.map(spell)).toEqual(["<sys/a-b.h>"]);
});

it("decides what it can where a leaf is unknown", () => {
  const values = ["A && 0", "A || 2", "A && 1", "0 ? A : 3", "1 / 0"].map((text) => evaluate(parse(text))?.value);
  expect(values).toEqual([0n, 1n, undefined, 3n, undefined]);
});

it("answers any tokens with an expression or a failure", () => {
  const pieces = fc.constantFrom(..."A defined ( ) , ? : ! && || < > 1 0x 'a' ' \" not ## \\\n /* */".split(" "));
  const holds = (parts) => {
    const parsed = parse(parts.join(" "));
    expect(parsed instanceof ParseFailure || parsed.first.start <= parsed.last.start).toBe(true);
  };
  fc.assert(fc.property(fc.array(pieces, { maxLength: 12 }), holds), { numRuns: 5000 });
});

describe.skipIf(!hasProgram("gcc"))("agrees with gcc", () => {
  it("on the value of generated conditions", () => {
    const literal = fc.constantFrom(
      ..."0 1 2 7 010 0x1F 0b11 1'000 3u 5L 2ull 0xFFFFFFFFFFFFFFFF 'a' '\\n' '\\377' true false NAME".split(" "),
    );
    const operator = fc.constantFrom(..."+ - * & | ^ < <= > >= == != && || and or not_eq bitand".split(" "));
    const { condition } = fc.letrec((tie) => ({
      condition: fc.oneof(
        { maxDepth: 4, depthSize: "xlarge" },
        literal,
        fc.tuple(fc.constantFrom("!", "~", "-", "+", "not"), tie("condition")).map((parts) => parts.join(" ")),
        fc.tuple(tie("condition"), operator, tie("condition")).map((parts) => parts.join(" ")),
        fc
          .tuple(tie("condition"), fc.constantFrom("/ 3", "% 5u", "<< 3", ">> 1", "<< 63"))
          .map((parts) => `(${parts.join(" ")})`),
        fc.tuple(tie("condition"), tie("condition"), tie("condition")).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
      ),
    }));
    const conditions = fc.sample(condition, 2000);
    const checks = conditions.map((text) => {
      const { value, unsigned } = evaluate(parse(text), () => ZERO);
      return `#if (${text}) != ${BigInt.asUintN(64, value)}u || ((${text}) * 0 - 1 > 0) != ${unsigned}\nwrong: ${text}\n#endif\n`;
    });
    expect(gcc(`${checks.join("")}done`).trim()).toBe("done");
  });
});
