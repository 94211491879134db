import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, it } from "vitest";
import { hasProgram } from "../support/programs.ts";
import { review } from "../support/review.ts";
import { temporaryTree } from "../support/trees.ts";

const OPTIONS = ["OAK_TLS", "OAK_ZIP", "OAK_LOG"];
const SETTINGS = Array.from({ length: 8 }, (_, bits) => OPTIONS.filter((_name, at) => bits & (1 << at)));

const literal = fc
  .tuple(fc.constantFrom("", "!"), fc.constantFrom(...OPTIONS))
  .map(([not, name]) => `${not}defined(${name})`);
const condition = fc.oneof(
  literal,
  fc
    .tuple(literal, fc.constantFrom("&&", "||"), literal)
    .filter(([left, , right]) => !left.endsWith(right.replace("!", "")))
    .map((parts) => parts.join(" ")),
);
/** What stands at file scope, what stands in the function, and a use. */
const FORMS = [
  ["static int\nthing(int x) { return x; }", "", "sum += thing(1);"],
  ['static const char *other = 0, thing[] = "}";', "", "sum += thing[0];"],
  ["typedef struct { int fd; } thing;", "", "{ thing one = { 1 }; sum += one.fd; }"],
  ["struct thing { int fd; };", "", "sum += sizeof(struct thing);"],
  ["enum { other, thing = 4 };", "", "sum = sum * thing;"],
  ["static int (*thing)(void);", "", "if (thing) sum++;"],
  ["", "int other, thing = 0;", "while (thing < 3) thing++;"],
];
const DECOYS = ["", "/* thing */", "{ struct { int thing; } s; s.thing = 1; }", "{ long thing = 1; sum += thing; }"];

const under = (test, text) => (text ? `#if ${test}\n${text}\n#endif\n` : "");
const unit = fc
  .record({
    form: fc.constantFrom(...FORMS),
    decoy: fc.constantFrom(...DECOYS),
    declared: condition,
    used: condition,
    refused: fc.option(fc.tuple(literal, literal), { freq: 2 }),
  })
  .map(
    ({ form: [outer, inner, use], decoy, declared, used, refused }) =>
      `${under(declared, outer)}int run(int sum) {\n${under(declared, inner)}${decoy}\n${under(used, use)}return sum;\n}\n` +
      under(refused?.join(" && "), refused && "#error refused"),
  );

/** For each setting of the options, the files in which GCC finds an undeclared name and no #error. */
function brokenFiles(files) {
  const cwd = temporaryTree(files);
  return SETTINGS.map((names) => {
    const flags = ["-fsyntax-only", "-Werror=implicit-function-declaration", ...names.map((name) => `-D${name}`)];
    const { stderr } = spawnSync("gcc", [...flags, ...Object.keys(files)], {
      cwd,
      encoding: "utf8",
      env: { ...process.env, LC_ALL: "C" },
    });
    const having = (pattern) => new Set(Array.from(stderr.matchAll(pattern), ([, path]) => path));
    const refused = having(/^(\w+\.c):.* error: #error/gm);
    return new Set([...having(/^(\w+\.c):.* error: /gm)].filter((path) => !refused.has(path)));
  });
}

it.skipIf(!hasProgram("gcc"))(
  "reports just the generated files that GCC refuses, with options that show it",
  async () => {
    const files = Object.fromEntries(fc.sample(unit, 50).map((text, at) => [`unit${at}.c`, text]));
    const broken = brokenFiles(files);
    const findings = (
      await review({ ...files, "README.md": OPTIONS.map((name) => `Build with -D${name}.\n`).join("") })
    ).diagnostics.filter(({ rule }) => rule === "used-outside-guard");
    for (const { path, witness } of findings) {
      const setting = SETTINGS.findIndex(
        (names) => names.join() === OPTIONS.filter((name) => name in witness.defines).join(),
      );
      expect(broken[setting].has(path), files[path]).toBe(true);
    }
    const reported = new Set(findings.map(({ path }) => path));
    const expected = [...new Set(broken.flatMap((paths) => [...paths]))];
    expect(expected.length).toBeGreaterThan(10);
    expect(expected.filter((path) => !reported.has(path)).map((path) => files[path])).toEqual([]);
  },
);
