import { describe, expect, it } from "vitest";
import { diffTrees } from "../../../src/diff/diff.ts";
import { renderMarkdown } from "../../../src/report/markdown.ts";
import { renderText } from "../../../src/report/text.ts";
import { scanTree } from "../../../src/scan/scan.ts";
import { SETTINGS } from "../../support/samples.ts";
import { commit, temporaryRepository, temporaryTree } from "../../support/trees.ts";

const FAULT = "#ifdef __linux__ || __sun\nint posix;\n#endif\n";
const BODY = Array.from({ length: 40 }, (_, at) => `int filler${at};\n`).join("");
const signed = (holder, licence, text = FAULT) =>
  `/* Copyright (c) 2019-2024 ${holder}. All rights reserved.\n * SPDX-License-Identifier: ${licence} */\n${text}`;
const OAK = {
  LICENSE: "MIT License\n\nCopyright (c) 2024 The Oak authors\n",
  "src/oak.h": signed("The Oak authors", "MIT", "int oak(void);\n"),
  "src/oak.c": signed("The Oak authors", "MIT", '#include "oak.h"\n'),
};
const ELM_LICENCE = "Copyright 2011 Elm Software, Inc.\n\nRedistribution and use in source and binary forms\n";
const COPY = "// This file is a verbatim copy of https://example.org/elm.\n";
const USES_OAK = `#include "oak.h"\n${FAULT}`;
const community = (licence) =>
  Object.fromEntries(
    [..."abcdefghijklm"].map((letter) => [`src/${letter}.c`, signed(`Ann ${letter}son`, licence, "")]),
  );

const withOak = (files) => Object.fromEntries(Object.entries({ ...OAK, ...files }).filter(([, text]) => text !== null));
const scan = (files) => scanTree({ directory: temporaryTree(withOak(files)) });
const pathsOf = ({ findings }) => findings.map(({ path }) => path);

it.each([
  ["a licence of its own", { "elm/COPYING": ELM_LICENCE, "elm/a.c": FAULT, "src/b.c": "" }],
  ["a licence of its own", { "x/elm/LICENSE.txt": ELM_LICENCE, "x/elm/a.c": signed("Elm Software", "MIT", USES_OAK) }],
  ["a numbered release", { "test/elm-2.4.1/a.c": signed("Elm Software", "MIT") }],
  ["an SDK", { "Drivers/CMSIS/a.c": signed("Arm Limited", "MIT") }],
  ["a packaged Arduino library", { "lib/Elm/library.properties": "name=Elm\n", "lib/Elm/a.c": FAULT }],
  [
    "a chip maker's code",
    {
      "hal/a.c": `/* COPYRIGHT(c) 2016 Zeta Semiconductor */\n#include "zeta_conf.h"\n${FAULT}`,
      "src/zeta_conf.h": "",
    },
  ],
  ["another copyright holder (`elm software`)", { "src/a.c": signed("Elm Software, Inc", "BSD-3-Clause") }],
  ["another copyright holder", { "libs/elm/a.c": signed("Elm Software", "MIT") }],
  [
    "a copy from another project",
    { "src/a.c": `/* The canonical source of this file is maintained with elm. */\n${FAULT}` },
  ],
  ["a copy from another project", { "src/a.c": COPY + FAULT }],
])("leaves out and names what has or is %s (%#)", async (reason, files) => {
  const result = await scan(files);
  const path = Object.keys(files).find((each) => each.endsWith("a.c"));
  expect(result.findings).toEqual([]);
  expect(result.leftOut).toEqual([{ path, files: 1, kind: "vendored", reason: expect.stringContaining(reason) }]);
  expect(pathsOf(await scan({ ...files, [SETTINGS]: `always-review: [${path}]` }))).toEqual([path]);
  expect(pathsOf(await scan({ ...files, ".gitattributes": "a.c -linguist-vendored" }))).toEqual([path]);
});

it.each([
  ["a contributor's file", { "drivers/a.c": signed("Ann Ash", "MIT") }],
  ["a chip maker's contribution", { "drivers/a.c": signed("Zeta Semiconductor", "MIT") }],
  ["another holder's code that builds on the project", { "drivers/a.c": signed("Ann Ash", "BSD-2-Clause", USES_OAK) }],
  ["a library of a tree with many holders", { ...community("MIT"), "lib/a.c": signed("Bo Birch", "MIT") }],
  [
    "a part with the project's holder in its licence",
    { "x/gui/LICENSE": "Copyright 2020 Oak authors. GPL", "x/gui/a.c": FAULT },
  ],
  ["a part that repeats the project's licence", { "x/gui/LICENSE": "The MIT License", "x/gui/a.c": FAULT }],
  [
    "contributors' drivers below one driver's licence",
    {
      ...community("MIT"),
      ...Object.fromEntries(
        Object.entries(community("MIT")).map(([path, text]) => [path.replace("src", "drivers/net"), text]),
      ),
      "drivers/net/LICENSE.elm": ELM_LICENCE,
      "drivers/net/a.c": signed("Ann ason", "MIT"),
      "lib/b.c": "",
    },
  ],
  [
    "a header that warns of its fields",
    { "src/a.c": `/* These fields are public. Do not modify\r\n * them yourself. */\n${FAULT}` },
  ],
  ["a board's revision", { "boards/acorn_v1.2/a.c": FAULT }],
  ["the project's own SDK", { "sdk/a.c": signed("Oak contributors", "Apache-2.0") }],
  ["the glue in a library's folder", { "x/elm/LICENSE": ELM_LICENCE, "x/elm/a.c": USES_OAK }],
  ["a library's configuration", { "src/ElmConfig.h": signed("Elm Software", "BSD-3-Clause") }],
  [
    "a skeleton to fill in",
    { "Core/a.c": `/* Copyright (c) 2023 STMicroelectronics. */\n/* USER CODE BEGIN 0 */\n${FAULT}` },
  ],
  [
    "a file that speaks of copies",
    { "src/a.c": `// Returns a copy of the library's state. This code is a copy of b.c.\n${FAULT}` },
  ],
  [
    "a chip maker's own repository",
    {
      LICENSE: null,
      "src/oak.h": null,
      "src/oak.c": null,
      "sdk/a.c": signed("Zeta Semiconductor", "MIT"),
      "test/t.c": "",
    },
  ],
  [
    "a project in one folder",
    { LICENSE: null, "src/oak.h": null, "src/oak.c": "", "elm/LICENSE": ELM_LICENCE, "elm/a.c": FAULT, "elm/b.c": "" },
  ],
])("reviews %s", async (_title, files) => {
  const result = await scan(files);
  expect([result.findings.length, result.leftOut]).toEqual([1, undefined]);
});

describe("a library under terms like the project's", () => {
  const LIBRARY = Array.from({ length: 40 }, (_, at) => `#define ELM_CODE_${at} ${at}\n`).join("") + FAULT;
  const host = Object.fromEntries(
    [..."uvwxyz"].map((letter) => [`src/${letter}.c`, '#include "oak.h"\n#ifdef OAK_FAST\nint fast;\n#endif\n']),
  );
  const reviewed = async (files) => (await scan({ ...host, ...files })).findings.some(({ path }) => /a\.h$/.test(path));
  const byElm = (text) => signed("Elm Software", "MIT", text);

  it.each([
    ["another holder under the same licence", { "src/a.h": byElm(LIBRARY) }],
    ["another holder and no licence", { "src/a.h": `/* Copyright (C) 1995 Ann Ash. See elm.h */\n${LIBRARY}` }],
    ["a dedication to the public domain", { "src/a.h": `/* elm - public domain image loader */\n${LIBRARY}` }],
    ["a licence file like the project's", { "x/elm/LICENSE": "The MIT License", "x/elm/a.h": LIBRARY }],
    [
      "no notice in a folder of libraries, where the project signs its files",
      {
        ...Object.fromEntries([..."uvwxyz"].map((name) => [`src/${name}.c`, OAK["src/oak.c"]])),
        "lib/elm/a.h": LIBRARY,
      },
    ],
    [
      "a configuration that works its settings out",
      { "src/config_a.h": byElm("#ifdef ELM_A\n#endif\n".repeat(150) + FAULT) },
    ],
    [
      "one compiler's header of the same name as the project's",
      { "src/a.h": byElm(`#ifdef __TURBOC__\n#include <oak.h>\n#endif\n${LIBRARY}`) },
    ],
    ["no notice, beside a signed file of its stem", { "src/a.c": byElm(""), "src/a.h": LIBRARY }],
    ["the project's glue of the same stem", { "src/a.c": '#include "oak.h"\n', "src/a.h": byElm(LIBRARY) }],
    [
      "a header of another holder of the library",
      { "src/e.h": signed("Ann Ash", "MIT", ""), "src/a.h": byElm(`#include "e.h"\n${LIBRARY}`) },
    ],
  ])("is left out with %s", async (_title, files) => {
    expect(await reviewed(files)).toBe(false);
  });

  it.each([
    ["includes the project", { "src/a.h": byElm(`#include "oak.h"\n${LIBRARY}`) }],
    ["tests the project's macros", { "src/a.h": byElm(`${LIBRARY}#ifdef OAK_FAST\n#endif\n`) }],
    [
      "includes the project through another's header",
      { "src/e.h": signed("Ann Ash", "MIT", '#include "oak.h"\n'), "src/a.h": byElm(`#include "e.h"\n${LIBRARY}`) },
    ],
    ["is by one who also builds on the project", { "src/e.c": byElm('#include "oak.h"\n'), "src/a.h": byElm(LIBRARY) }],
    ["is a configuration", { "src/config_a.h": byElm(LIBRARY) }],
    ["has no mark", { "x/elm/a.h": LIBRARY }],
    ["is unsigned like most of the tree", { "lib/elm/a.h": LIBRARY }],
    [
      "is most of the tree",
      { ...Object.fromEntries([..."bcdefgh"].map((name) => [`src/${name}.h`, byElm("")])), "src/a.h": byElm(LIBRARY) },
    ],
  ])("is reviewed if it %s", async (_title, files) => {
    expect(await reviewed(files)).toBe(true);
  });
});

it("leaves out a library's file that includes an unsigned header of its own, and reviews the glue", async () => {
  const byZeta = (text) => signed("Zeta Semiconductor", "BSD-3-Clause", text);
  const result = await scan({
    ...Object.fromEntries([..."stuvwxyz"].map((name) => [`radio/${name}.c`, byZeta("")])),
    "radio/a.c": byZeta(`#include "key.h"\n${FAULT}`),
    "radio/main.c": byZeta(USES_OAK),
    "radio/keys/key.h": "",
  });
  expect(pathsOf(result)).toEqual(["radio/main.c"]);
});

it("leaves out sources that were joined with #line marks", async () => {
  const parts = [..."stuvwxyz"].map((name) => `#ifdef OAK_LINES\n#line 1 "src/${name}.c"\n#endif\n`);
  expect((await scan({ "oak.c": parts.join("") + FAULT })).leftOut).toMatchObject([
    { path: "oak.c", kind: "generated" },
  ]);
});

it("names a folder once, in each report", async () => {
  const result = await scan({ "x/elm/LICENSE": ELM_LICENCE, "x/elm/src/a.c": FAULT, "x/elm/include/a.h": "" });
  expect(renderText(result)).toContain("Left out:\n  x/elm/: 2 files, vendored: it has a licence of its own");
  expect(renderMarkdown(result)).toContain("- `x/elm/`: 2 files, vendored: it has a licence of its own.");
});

describe("a pull request", () => {
  const ELM = { "x/elm/LICENSE": ELM_LICENCE, "x/elm/e.c": BODY.toUpperCase() };
  function diff(head) {
    const directory = temporaryRepository({ ...OAK, ...ELM, "x/own/a.c": BODY });
    commit(directory, head);
    return diffTrees({ directory, base: "HEAD^", head: "HEAD" });
  }

  it.each([
    ["a licence", { "x/own/a.c": BODY + FAULT, "x/own/LICENSE": ELM_LICENCE }],
    ["a banner", { "x/own/a.c": COPY + BODY + FAULT }],
    ["another holder", { "x/own/a.c": signed("Zeta Semiconductor", "BSD-3-Clause", BODY + FAULT) }],
    ["a move into a library", { "x/elm/a.c": BODY + FAULT, "x/own/a.c": null }],
    ["a move into a vendor's folder", { "vendor/a.c": BODY + FAULT, "x/own/a.c": null }],
    ["a move out of a library", { "src/e.c": BODY.toUpperCase() + FAULT, "x/elm/e.c": null }],
    ["a new folder", { "ash-1.0/a.c": signed("Ash Software", "BSD-3-Clause"), "ash-1.0/LICENSE": ELM_LICENCE }],
    ["a new file with a banner", { "src/new.c": COPY + FAULT }],
    ["a new file in a library that builds on the project", { "x/elm/new.c": USES_OAK }],
  ])("cannot hide a fault with %s", async (_title, head) => {
    expect(pathsOf(await diff(head))).toEqual([Object.keys(head)[0]]);
  });

  it.each([
    ["edits", { "x/elm/e.c": BODY.toUpperCase() + FAULT }],
    ["adds to", { "x/elm/new.c": FAULT }],
    [
      "moves",
      {
        "elm-2.0/e.c": BODY.toUpperCase() + FAULT,
        "elm-2.0/LICENSE": ELM_LICENCE,
        "x/elm/e.c": null,
        "x/elm/LICENSE": null,
      },
    ],
  ])("that %s a library is told what was left out", async (_title, head) => {
    expect(await diff(head)).toMatchObject({
      findings: [],
      leftOut: [{ path: Object.keys(head)[0], kind: "vendored" }],
    });
  });
});
