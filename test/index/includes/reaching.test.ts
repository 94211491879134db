import fc from "fast-check";
import { expect, it } from "vitest";
import { projectOf } from "../../support/review.ts";

const FILES = 12;
const number = fc.nat(FILES - 1);

it("agrees with a plain search in graphs with circles, whether the goals are listed or told, and in any order of asking", () => {
  const graphs = fc.array(fc.array(number, { maxLength: 3 }), { minLength: FILES, maxLength: FILES });
  const groupings = fc.array(fc.array(number, { maxLength: 2 }), { maxLength: 6 });
  fc.assert(
    fc.property(graphs, groupings, (edges, grouping) => {
      const texts = edges.map((targets, at) => [`h${at}.h`, targets.map((to) => `#include "h${to}.h"\n`).join("")]);
      const { includes, sources } = projectOf(Object.fromEntries(texts));
      const members = (set) => [...sources.keys()].filter((file) => set.has(file));
      const reachers = (group) =>
        [...sources.keys()].filter((file) =>
          group.some((to) => includes.reachedFrom([sources[file]]).has(sources[to])),
        );
      const told = (group) => includes.links().reaching([], (file) => group.includes(file));
      const fromLast = (set) =>
        [...sources.keys()]
          .toReversed()
          .filter((file) => set.has(file))
          .toReversed();
      expect(grouping.map(told).map(fromLast)).toEqual(grouping.map(reachers));
      expect(grouping.map((group) => members(includes.reaching(group)))).toEqual(grouping.map(reachers));
    }),
  );
});

it("follows a chain of includes that is longer than the call stack", () => {
  const length = 30_000;
  const texts = Array.from({ length }, (_, at) => [`h${at}.h`, `#include "h${at + 1}.h"\n`]);
  const project = projectOf(Object.fromEntries(texts));
  const [first, last] = [project.source("h0.h"), project.source(`h${length - 1}.h`)];
  expect([project.includes.reaches(first, last), project.includes.reaches(last, first)]).toEqual([true, false]);
});
