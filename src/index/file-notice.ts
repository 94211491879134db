import type { Notice } from "../syntax/directive.ts";
import { RecentResults } from "../syntax/recent-results.ts";

const TOP_BYTES = 2048;

/** With a year or a sign, since licences also speak of "the above copyright notice". */
const COPYRIGHT =
  /copyright(?:text)?:?[ \t]*(?:\(c\)|&copy;|[^\0-\x7f]+|by |ed work of |(?=\[?\d{4})|(?=the [\w ]{1,30} (?:authors|contributors|project)))(.{0,100})/gi;
const NO_PART_OF_A_NAME =
  /<[^>]*>|\S+@\S+|https?:\S+|\(c\)|%\w+%|&copy;|all right.*|(?<=[a-z]{3})\. .*|\b(?:see|use,|distributed|licensed) .*/g;
const FILLER = new Set(
  "the by and of its or inc ltd llc co corp corporation limited gmbh ag ab asa sa as international copyright present authors contributors developers project team others et al affiliates".split(
    " ",
  ),
);

const LICENCES = Object.entries({
  Boost: "Boost Software Licen|BSL-1",
  Apache: "Apache[ -](?:Licen|2|Software)",
  LGPL: "LGPL|(?:Lesser|LESSER|Library|LIBRARY)\\W+(?:General|GENERAL)",
  GPL: "GPL|General\\W+Public|GENERAL PUBLIC",
  Mozilla: "Mozilla Public|MPL-[12]",
  MIT: "\\bMIT\\b|Permission is hereby granted",
  BSD: "BSD[- ][\\dlLs]|Redistribution and use",
  ISC: "\\bISC\\b|Permission to use, copy",
  zlib: "Identifier: Zlib|provided ['\"]as-is['\"]",
});
const LICENCE = new RegExp(LICENCES.map(([, pattern]) => `(${pattern})`).join("|"));

/** Many a licence file also says this of some part, so it counts only where no licence is named. */
const PUBLIC_DOMAIN = /[Pp]ublic[ -][Dd]omain|PUBLIC DOMAIN|Unlicense|CC0/;

const ELSEWHERE = String.raw`[^\n]{0,60}(?:https?://|\b(?:project|library|repository|upstream|release)\b)`;
const COPY = new RegExp(
  [
    String.raw`\bthis (?:file|header|code|source) is an? (?:(?:verbatim|unmodified|unchanged|exact|vendored) copy\b|(?:\w+ )?(?<!modified )copy of${ELSEWHERE})`,
    String.raw`\bthis (?:file|header) (?:is|was|has been) (?:copied|imported|taken) (?:verbatim |unmodified |as is )?from${ELSEWHERE}`,
    String.raw`\bcanonical source of this file is maintained (?:with|in|at)\b`,
    String.raw`^[\s/*#]{1,12}(?:vendored (?:from|copy)|(?:verbatim|unmodified) copy of|copied (?:verbatim|unmodified) from)\b`,
  ].join("|"),
  "im",
);
const MAY_BE_COPY =
  /[Vv](?:erbatim|endored)|nmodified|anonical source|his (?:file|header|code|source) (?:is|was|has been) (?:an? (?:\w+ )?copy|copied|imported|taken)/;

const holdersByLine = new RecentResults<string>();

function holderIn(line: string): string {
  const words =
    line
      .toLowerCase()
      .replace(NO_PART_OF_A_NAME, " ")
      .match(/[a-z]{2,}/g) ?? [];
  return words
    .filter((word) => !FILLER.has(word))
    .slice(0, 2)
    .join(" ");
}

let last: Notice = { holders: [] };

/** Neighbours mostly say the same, and then share one object. */
function shared(notice: Notice): Notice {
  const { holders, licence, claim } = notice;
  const isSame = licence === last.licence && claim === last.claim && holders.join() === last.holders.join();
  return isSame ? last : (last = { holders: holders.slice(), licence, claim });
}

/** As much of a file as may hold its notices. */
export const topOf = (utf8: Buffer): string => utf8.toString("latin1", 0, TOP_BYTES);

/** Reads the top of a source file, down to its first `#include`, or of a licence file. */
export function readNotice(utf8: Buffer, start = topOf(utf8)): Notice {
  const end = start.indexOf("\n#include");
  const top = end < 0 ? start : start.slice(0, end);
  const holders: string[] = [];
  for (let match = COPYRIGHT.exec(top); match; match = COPYRIGHT.exec(top)) {
    const holder = holdersByLine.get(match[1]!, holderIn);
    // The Free Software Foundation holds the text of its licences, whoever uses them.
    if (holder !== "" && holder !== "free software" && !holders.includes(holder)) holders.push(holder);
  }
  const named = LICENCE.exec(top)?.slice(1);
  const licence = named
    ? LICENCES[named.findIndex(Boolean)]![0]
    : PUBLIC_DOMAIN.test(top)
      ? "public domain"
      : undefined;
  if (holders[0] === "stmicroelectronics" && utf8.includes("USER CODE BEGIN"))
    return shared({ holders, licence, claim: "skeleton" });
  return shared({ holders, licence, claim: MAY_BE_COPY.test(top) && COPY.test(top) ? "copy" : undefined });
}
