// Prints the review of examples/pull-request.
// Usage: npm run demo [-- --markdown]
import { parseArgs } from "node:util";
import colours from "picocolors";
import { reviewExample } from "./example-review.ts";
import { markdownForTerminal } from "./terminal-markdown.ts";

const { values: flags } = parseArgs({ options: { markdown: { type: "boolean" } } });

function show(title: string, markdown: string, code = ""): void {
  const heading = colours.bold(colours.cyan(`── ${title} `.padEnd(80, "─")));
  console.log(`\n${heading}\n${code}\n${flags.markdown ? markdown : markdownForTerminal(markdown)}`);
}

console.log("Reviewing examples/pull-request with the Action, on a local stand-in for GitHub.");
const { comments, summary, passes } = await reviewExample();
for (const { place, lines, isOnDeletedLines, body } of comments) {
  const code = lines.map((text) => (isOnDeletedLines ? colours.red(`- ${text}\n`) : colours.green(`  ${text}\n`)));
  show(`Comment on ${place}`, body, code.join(""));
}
show("Summary", summary);
console.log(`\nThe ifdefender job ${passes ? "passes" : "fails, which blocks the merge if it is required"}.`);
