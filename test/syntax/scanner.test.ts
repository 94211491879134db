import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DIRECTIVE_KINDS } from "../../src/syntax/directive-table.ts";
import { hashName } from "../../src/syntax/name-hash.ts";
import { scanDirectives, scanLines } from "../../src/syntax/scanner.ts";
import { ParsedSourceFile } from "../../src/syntax/source-file.ts";
import { hasProgram } from "../support/programs.ts";

const fileOf = (text) => new ParsedSourceFile("a.cpp", scanDirectives(Buffer.from(text)));
const summary = (text) =>
  fileOf(text).directives.map(({ line, kind, tokens }) =>
    `${line} ${kind} ${tokens.map(({ text }) => text).join(" ")}`.trim(),
  );

describe("finds a directive", () => {
  it.each([
    ["after blanks and a comment", " \f\v/* a */ # /* b */ ifdef A", ["1 ifdef A"]],
    ["after a comment that began on an earlier line", "/* a\n b */ #undef A", ["2 undef A"]],
    ["spelled with a digraph", "%:define A 1", ["1 define A 1"]],
    ["with a splice in its keyword and its name", "#de\\\nfine A\\\nB 1\n#undef C", ["1 define AB 1", "4 undef C"]],
    ["with blanks after the backslash", "#if A && \\ \t\n B", ["1 if A && B"]],
    ["that a comment carries over two lines", "#if A /* a\n */ && B\n#endif", ["1 if A && B", "3 endif"]],
    ["of C23", "#if A\n#elifdef B\n#elifndef C", ["1 if A", "2 elifdef B", "3 elifndef C"]],
    ["after a string that holds a comment opener", 'f("a/*");\n#undef A', ["2 undef A"]],
    ["after digit separators", "n = 1'000 + 0xA'B + 1.e0'1; /*\n#undef A\n*/\n#undef B", ["4 undef B"]],
    ["after a prefixed character", "c = u8'\"'; d = L'/';\n#undef A", ["2 undef A"]],
    ["after an apostrophe in prose", "#error don't /* care\n#undef A", ["1 error don 't /* care", "2 undef A"]],
    ["after a header name with slashes", "#include <a/*b.h>\n#undef A", ["1 include <a/*b.h>", "2 undef A"]],
    ["after a header name that ends in a backslash", '#include "a\\" /*\n#undef A\n*/', ['1 include "a\\"']],
    ["after a word that only ends in R", 'FOOR"(";\n#undef A', ["2 undef A"]],
    [
      "with every kind of line ending",
      "#undef A\r#undef B\r\n#undef C\n#undef D",
      ["1 undef A", "2 undef B", "3 undef C", "4 undef D"],
    ],
    ["before a final Ctrl-Z", "#undef A\x1a", ["1 undef A"]],
    ["that is empty or unknown", "#\n#elseif A", ["1 empty", "2 unknown A"]],
  ])("%s", (_title, text, expected) => expect(summary(text)).toEqual(expected));
});

describe("sees no directive", () => {
  it.each([
    ["in a block comment", "/*/\n#undef A\n*/"],
    ["in a comment that a splice opens", "/\\\n*\n#undef A\n*\\\n/"],
    ["in a continued line comment", "// a \\\n#undef A"],
    ["in a continued string", '"a \\\n#undef A"'],
    ["in a raw string", 's = u8R"x(\n)"\n#undef A\n)x";'],
    ["after code, across a comment", "int a; /*\n*/ #undef A"],
    ["in a comment that is never closed", "/*\n#undef A"],
  ])("%s", (_title, text) => expect(summary(text)).toEqual([]));
});

it("places a token on its own physical line, in characters", () => {
  const [branch] = fileOf("\n/* é */ #if A && \\\r\n\tB\n#endif").branches;
  expect(branch.tokens.map(({ start }) => branch.positionAt(start))).toEqual([
    { line: 2, column: 13 },
    { line: 2, column: 15 },
    { line: 3, column: 2 },
  ]);
});

it("tells a use from a mention, and counts neither in the label of an #endif", () => {
  const { uses, mentions } = scanDirectives(
    Buffer.from(
      "#if IN_TEST\n#define NAME IN_BODY\nf(configIN_CODE); // -DIN_COMMENT\n#endif // IN_LABEL\n       // && MORE_LABEL\n\n// LATER_ON",
    ),
  );
  expect([...uses]).toEqual(["IN_BODY", "configIN_CODE"].map(hashName));
  expect([...mentions]).toEqual(["IN_COMMENT", "LATER_ON"].map(hashName));
});

const FRAGMENTS = [
  ...[
    "\n",
    "\n",
    "\r\n",
    " ",
    "\t",
    "\\\n",
    "\\ \n",
    "/*",
    "*/",
    "/",
    "*",
    "//",
    '"',
    "'",
    "\\",
    "(",
    ")",
    "x",
    "u8",
    "1",
    ".",
    ";",
    "%",
  ],
  ...[' R"(', ')"', ' R"d(', ')d"', " 1'0", "'\"'", '"\\""', "é"],
];

it("never throws, and keeps its rows in order, on any bytes", () => {
  const pieces = fc.constantFrom(
    ...FRAGMENTS,
    "#",
    "#if ",
    "#else",
    "#endif",
    "#define ",
    "#include <",
    "%:",
    "\r",
    "\0",
    "AB",
  );
  const inputs = fc.oneof(
    fc.array(pieces, { maxLength: 60, size: "max" }).map((parts) => Buffer.from(parts.join(""))),
    fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes)),
  );
  const holds = (bytes) => {
    const { directives } = new ParsedSourceFile("a.c", scanDirectives(bytes));
    expect(directives.every(({ hash }) => /^(#|%:)/.test(hash.text))).toBe(true);
    expect(directives.every((directive, at) => at === 0 || directives[at - 1].endLine < directive.line)).toBe(true);
  };
  fc.assert(fc.property(inputs, holds), { numRuns: 3000 });
});

it("knows each keyword, and what its line may hold", () => {
  const kinds = DIRECTIVE_KINDS.filter((kind) => kind !== "unknown" && kind !== "empty");
  const tables = kinds.map((kind) => scanDirectives(Buffer.from(`#${kind} FIRST SECOND // THIRD`)));
  expect(tables.map(({ rows }) => DIRECTIVE_KINDS[rows[0]])).toEqual(kinds);
  const kindsWith = (list, word) => kinds.filter((_, at) => tables[at][list].includes(hashName(word)));
  expect(kindsWith("uses", "SECOND")).toEqual(["define", "include", "include_next", "import", "embed"]);
  expect(kindsWith("mentions", "SECOND")).toEqual(["error", "warning", "pragma"]);
  expect(kindsWith("mentions", "THIRD")).toEqual(kinds.slice(kinds.indexOf("define")));
});

// The scanner looks at sixteen bytes at a time, in memory that the last file has used.
it("reads a text alike wherever it starts, and whatever was read before it", () => {
  const pieces = fc.constantFrom(...FRAGMENTS, "#define ", "#endif", "AB", "A_", "-DOAK", "ifdefender-ignore");
  const texts = fc.array(pieces, { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
  const read = (text) => {
    const file = fileOf(text);
    return { ...file.table, firstPart: file.directives.map((directive) => directive.text), rows: file.rowCount };
  };
  fc.assert(
    fc.property(texts, texts, fc.nat(40), (text, earlier, shift) => {
      const plain = read(`;\n${text}`);
      read(earlier);
      expect(read(`${"x".repeat(shift)};\n${text}`)).toEqual(plain);
    }),
    { numRuns: 1000 },
  );
});

it("reads a file of megabytes, and a small one after it", () => {
  const count = 100_000;
  const large = fileOf(Array.from({ length: count }, (_, at) => `#define OAK_${at} ELM_${at}\nint x;\n`).join(""));
  expect(summary("#undef A")).toEqual(["1 undef A"]);
  expect([large.rowCount, large.table.uses.length]).toEqual([count, count]);
  expect(large.directiveAt(count - 1)).toMatchObject({ line: 2 * count - 1, text: "#define OAK_99999 ELM_99999" });
});

it("splits a file into the logical lines that have a token", () => {
  const text = '// a\n  int a = /* b\n */ 1;\n\n#if A \\\n && B\ns = R"(\n#no\n)";';
  const linesOf = (wanted) =>
    scanLines(Buffer.from(text), wanted).map(({ line, start, end }) => `${line} ${text.slice(start, end)}`);
  const [first, directive, last] = ["2 int a = /* b\n */ 1;", "5 #if A \\\n && B", '7 s = R"(\n#no\n)";'];
  expect(linesOf("all")).toEqual([first, directive, last]);
  expect(linesOf("code")).toEqual([first, last]);
});

it.skipIf(!hasProgram("gcc"))("finds the same #defines as gcc in generated text", () => {
  const opener = fc.constantFrom("#define ", "%:define ", " # define ", "#de\\\nfine ", "/**/#/**/define ");
  const line = fc.tuple(fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 5 }), opener);
  const holds = (lines) => {
    const body = lines.map(([noise, define], at) => `${noise.join("")}\n${define}FOUND_${at} 1\n`).join("");
    const gcc = spawnSync("gcc", ["-E", "-dM", "-w", "-undef", "-nostdinc", "-xc++", "-std=gnu++17", "-"], {
      input: body,
      encoding: "utf8",
    });
    const ours = fileOf(body).defines.map(({ name }) => name);
    expect(ours.sort()).toEqual((gcc.stdout.match(/(?<=^#define )FOUND_\d+/gm) ?? []).sort());
  };
  fc.assert(fc.property(fc.array(line, { minLength: 12, maxLength: 12 }), holds), { numRuns: 200 });
});

it("tells the names that comments offer from those that they repeat", () => {
  const text = [
    "//#define OAK_A",
    "/* # undef OAK_B */",
    "// Define OAK_C, or pass -DOAK_D. Do not redefine OAK_E, as OAK_F does.",
    "#ifdef OAK_G",
    "#endif // define OAK_G",
  ].join("\n");
  expect(scanDirectives(Buffer.from(text)).offers).toEqual([
    { name: "OAK_A", line: 1, form: "directive" },
    { name: "OAK_B", line: 2, form: "directive" },
    { name: "OAK_C", line: 3, form: "instruction" },
    { name: "OAK_D", line: 3, form: "instruction" },
  ]);
});
