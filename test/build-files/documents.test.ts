import { expect, it } from "vitest";
import { isDocument, readDocument } from "../../src/build-files/documents.ts";

it.each(["README", "README.md", "INSTALL.unix", "docs/options.rst", "doc/oak.qbk", "docs/manual.xml", "man/oak.3"])(
  "%s is a document",
  (path) => expect(isDocument(path)).toBe(true),
);

it.each([
  "CHANGELOG.md",
  "ChangeLog",
  "CHANGES.txt",
  "NEWS.md",
  "doc/history.qbk",
  "docs/release-notes/1.2.md",
  "docs/ReleaseNotes.rst",
  ".changeset/quick-fox.md",
  "CMakeLists.txt",
  "test/data/input.txt",
  "res/layout.xml",
])("%s is not", (path) => expect(isDocument(path)).toBe(false));

it.each([
  "Build with `-DOAK_A=1`.",
  "    #define OAK_A",
  "Define the macro **OAK_A** to trace.",
  "If <code>OAK_A</code> is defined, it traces.",
  "Build with `OAK_A` defined.",
  "`OAK_A` can be set to 1.",
])("%j tells the reader to set the name", (text) =>
  expect(readDocument(text)).toEqual({ mentions: ["OAK_A"], offered: ["OAK_A"], settable: ["OAK_A"] }),
);

it.each(["| `OAK_A` | traces |", "- OAK\\_A: traces", "* `OAK_A` enables traces", "\uFEFF## OAK_A\r\n"])(
  "%j lists the name",
  (text) => expect(readDocument(text)).toEqual({ mentions: ["OAK_A"], offered: ["OAK_A"], settable: [] }),
);

it.each([
  "It returns OAK_A, or plain words.",
  "The library defines `OAK_A` on Windows.",
  "`OAK_A` is defined on Windows.",
  "The header will define OAK_A.",
  "- OAK_A branch is untested",
])("%j only repeats the name", (text) =>
  expect(readDocument(text)).toEqual({ mentions: ["OAK_A"], offered: [], settable: [] }),
);

it.each(["- TODO: define OAK_A", "a.h:1:9: error: nothing reads `OAK_A` [misspelled-macro]\r\n 1 | #define OAK_A\r\n"])(
  "%j says nothing of the name",
  (text) => expect(readDocument(`${text}\n\nOAK_B`).mentions).toEqual(["OAK_B"]),
);

it.each([
  "# Oak\nOAK_A\n## Changelog\n### 1.1\nOAK_GONE\n```sh\n# not a heading\nOAK_GONE\n```\n## Options\nOAK_B\n",
  "Oak\n===\nOAK_A\n\nVersion history\n---------------\nOAK_GONE\n\n1.1\n~~~\nOAK_GONE\n\nUse\n---\nOAK_B\n",
  "OAK_A\r\n## Changes to make\r\nOAK_B\r\n## Release Notes \r\nOAK_GONE",
])("leaves out the section that is a changelog in %j", (text) => {
  expect(readDocument(text).mentions).toEqual(["OAK_A", "OAK_B"]);
});
