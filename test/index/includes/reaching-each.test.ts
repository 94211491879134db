import fc from "fast-check";
import { expect, it } from "vitest";
import { reachingEach } from "../../../src/index/includes/reaching-each.ts";
import { projectOf } from "../../support/review.ts";

const FILES = 12;
const number = fc.nat(FILES - 1);

it("agrees with a search for each group, in graphs with cycles and with more groups than a word has bits", () => {
  const graphs = fc.array(fc.array(number, { maxLength: 3 }), { minLength: FILES, maxLength: FILES });
  const groupings = fc.array(fc.array(number, { maxLength: 2 }), { maxLength: 70, size: "max" });
  fc.assert(
    fc.property(graphs, groupings, (edges, grouping) => {
      const texts = edges.map((targets, at) => [`h${at}.h`, targets.map((to) => `#include "h${to}.h"\n`).join("")]);
      const { includes, sources } = projectOf(Object.fromEntries(texts));
      const members = (set) => [...sources.keys()].filter((file) => set.has(file));
      const reachers = (group) =>
        [...sources.keys()].filter((file) =>
          group.some((to) => includes.reachedFrom([sources[file]]).has(sources[to])),
        );
      expect(reachingEach(includes.links(), grouping).map(members)).toEqual(grouping.map(reachers));
      expect(grouping.map((group) => members(includes.reaching(group)))).toEqual(grouping.map(reachers));
    }),
  );
});
