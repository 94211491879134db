// Writes two comments of the example's review into the README, between its markers.
import { readFileSync, writeFileSync } from "node:fs";
import { reviewExample, type ShownComment } from "./example-review.ts";

const RULES_SHOWN = ["standard-as-feature", "misspelled-macro"];
const BETWEEN_MARKERS = /(?<=<!-- review: .* -->\n)[^]*(?=<!-- end of review -->)/;

/** Outside a review, GitHub does not draw a suggestion as the change that it is. */
function quoted({ place, lines, body }: ShownComment): string {
  const asDiff = (_: string, suggested: string): string =>
    ["```diff", ...lines.map((line) => `- ${line}`), ...suggested.split("\n").map((line) => `+ ${line}`), "```"].join(
      "\n",
    );
  const text = body.replace(/<!--.*-->|<sub>.*<\/sub>/g, "").replace(/```suggestion\n([^]*?)\n```/, asDiff);
  return `\`${place}\`\n\n${text.trim()}`.replace(/^/gm, "> ").replace(/ $/gm, "");
}

const { comments } = await reviewExample();
const blocks = RULES_SHOWN.map((rule) => {
  const comment = comments.find(({ body }) => body.includes(` ${rule} `));
  if (!comment) throw new Error(`the example's review has no comment of ${rule}`);
  return quoted(comment);
});
const readme = readFileSync("README.md", "utf8");
if (!BETWEEN_MARKERS.test(readme)) throw new Error("README.md has lost the markers around its review");
writeFileSync(
  "README.md",
  readme.replace(BETWEEN_MARKERS, () => `\n${blocks.join("\n\n")}\n\n`),
);
