import { expect, test } from "vitest";
import { nearestName } from "../../../src/analysis/spelling/nearest-name.ts";

const KNOWN = ["misspelled-macro", "unknown-macro", "known-macros", "fail-on", "rules", "gcc-12", "apple-clang-15"];

test.each([
  ["mispelled-macro", "misspelled-macro"],
  ["misspeled-macors", undefined],
  ["knownMacros", "known-macros"],
  ["FAIL_ON", "fail-on"],
  ["rule", "rules"],
  ["gcc12", "gcc-12"],
  ["macro-misspelled", "misspelled-macro"],
  ["misspelled", "misspelled-macro"],
  ["appleclang-15", "apple-clang-15"],
  ["colour", undefined],
  ["", undefined],
])("%s is taken for %s", (written, meant) => {
  expect(nearestName(written, KNOWN)).toBe(meant);
});
