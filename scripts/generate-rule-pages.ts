import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { Project } from "../src/index/project.ts";
import { parseTreeFile } from "../src/index/tree-file.ts";
import { RULES } from "../src/settings/rule-list.ts";
import type { ExampleTree, RuleInfo } from "../src/diagnostics/rule.ts";
import { runRules } from "../src/scan/run-rules.ts";

const FOLDER = "docs/rules";
const BANNER = "<!-- Generated from the rules' metadata by `npm run generate`. Edit the rule, not this page. -->";

function projectOf(tree: ExampleTree): Project {
  const files = Object.entries(tree).map(([path, text]) => parseTreeFile(path, Buffer.from(text)));
  return new Project({ files, paths: Object.keys(tree) });
}

/** What the rule really says of its example. */
async function findingsOf({ id, example }: RuleInfo): Promise<string> {
  const tree = { ...example.base, ...example.wrong };
  const { diagnostics } = await runRules(projectOf(tree), {
    base: example.base && projectOf(example.base),
    read: (paths, visit) => Promise.resolve(paths.forEach((path) => visit(path, Buffer.from(tree[path]!)))),
  });
  return diagnostics
    .filter(({ rule }) => rule === id)
    .map((found) => `${found.path}:${found.line}: ${found.severity}: ${found.message}\n  help: ${found.help}\n`)
    .join("");
}

function listing(tree: ExampleTree): string[] {
  return Object.entries(tree).map(([path, text]) => {
    const language = /\.[ch](?:pp)?$/.test(path) ? "cpp" : "text";
    return `\`${path}\`\n\n\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;
  });
}

function changesOf({ wrong, right }: RuleInfo["example"]): string[] {
  const changed = Object.entries(right).filter(([path, text]) => wrong[path] !== text);
  const removed = Object.keys(wrong).filter((path) => !(path in right));
  return [...listing(Object.fromEntries(changed)), ...removed.map((path) => `\`${path}\` is gone.`)];
}

async function pageOf(rule: RuleInfo): Promise<string[]> {
  const { id, severity, summary, why, silentOn, fixable, example } = rule;
  return [
    `# ${id}`,
    summary,
    `Default: **${severity}**.${fixable ? " It suggests a fix where the cure is known." : ""}`,
    "## Why",
    why,
    "## Example",
    ...(example.base ? ["Before the change:", ...listing(example.base), "The change:"] : []),
    ...listing(example.wrong),
    `\`\`\`text\n${await findingsOf(rule)}\`\`\``,
    "### Corrected",
    ...changesOf(example),
    "## It stays silent on",
    silentOn.map((entry) => `- ${entry}`).join("\n"),
    `Silence one line with \`// ifdefender-ignore: ${id}\`, or change the severity in the [settings](../settings.md).`,
  ];
}

function indexOf(rules: readonly RuleInfo[]): string[] {
  const rows = rules.map(
    ({ id, severity, fixable, summary }) =>
      `| [${id}](${id}.md) | ${severity} | ${fixable ? "yes" : ""} | ${summary.replaceAll("|", "\\|")} |`,
  );
  return [
    "# Rules",
    "An **error** is almost certainly a bug, and fails the check. A **warning** is a real risk, and gets a review " +
      "comment. A **note** is advice, and on GitHub appears only in the summary. A rule reports below its default " +
      "where the evidence is weak. Where two rules see one mistake, the one listed first reports it.",
    ["| Rule | Default | Fix | Reports when |", "| --- | --- | --- | --- |", ...rows].join("\n"),
  ];
}

function write(name: string, blocks: readonly string[]): void {
  writeFileSync(`${FOLDER}/${name}.md`, `${[BANNER, ...blocks].join("\n\n")}\n`);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
write("README", indexOf(RULES));
for (const rule of RULES) write(rule.id, await pageOf(rule));
