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
