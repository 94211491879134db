import { expect, it } from "vitest";
import { definedNamesOf } from "../../../src/analysis/spelling/defined-names.ts";
import { projectOf } from "../../support/review.ts";

// Code between two directives leaves them side by side in the table, with no line break.
it.each(["\n", "\r\n", "\nint far_apart;\n"])("sorts a file's names, with %j between its directives", (gap) => {
  const directives = [
    "#define ELM_BARE",
    "#define ELM_ONE 1 // on",
    "#define ELM_TEN 10",
    "#ifdef ELM_WIDE",
    "#define ELM_SIZE 16",
    "#define ELM_CALL(x) x",
    "#endif",
    "#undef ELM_OLD",
    "#define ELM_IS_ON(s) ((1 s 1) != 0)",
  ];
  expect(definedNamesOf(projectOf(directives.join(gap)).sources[0])).toEqual({
    all: Buffer.from("ELM_BARE\nELM_ONE\nELM_TEN\nELM_SIZE\nELM_CALL\nELM_IS_ON\n"),
    flags: ["ELM_BARE", "ELM_ONE"],
    chosen: ["ELM_SIZE"],
    undefined: ["ELM_OLD"],
    hasPlaceholder: false,
    testerRows: [8],
  });
});
