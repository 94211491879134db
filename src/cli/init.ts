import { lstatSync, readdirSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { initialSettings } from "../scan/initial-settings.ts";
import { indexRevision } from "../scan/scan.ts";
import { SETTINGS_PATHS } from "../settings/settings.ts";
import { createFile } from "../source/rewrite.ts";
import { openTree } from "../source/tree.ts";
import { UserError } from "../source/user-error.ts";
import { terminalText } from "../report/terminal-text.ts";
import { locatorFor } from "./locator.ts";

const WORKFLOWS = ".github/workflows";
const WORKFLOW = `${WORKFLOWS}/ifdefender.yml`;
const SETTINGS = ".github/ifdefender.yml";
const USES_ACTION = /^[ \t-]*uses:[ \t]*["']?[\w.-]+\/ifdefender@/m;

const entryAt = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

function existingWorkflow(root: string): string | undefined {
  if (entryAt(join(root, WORKFLOW))) return WORKFLOW;
  const entries = entryAt(join(root, WORKFLOWS)) ? readdirSync(join(root, WORKFLOWS), { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name) && !entry.name.includes("command"))
    .map(({ name }) => `${WORKFLOWS}/${name}`)
    .find((path) => USES_ACTION.test(readFileSync(join(root, path), "utf8")));
}

/** Writes the workflow and the settings where there are none, and says what it did. */
export async function initialize(directory: string): Promise<string> {
  const tree = await openTree(directory);
  const { root } = tree;
  if (tree.kind === "bare") throw new UserError(`${root} is a bare repository, so there is nowhere to write`);
  // A link could lead out of the repository.
  const obstacle = [".github", WORKFLOWS].find((path) => entryAt(join(root, path))?.isDirectory() === false);
  if (obstacle) throw new UserError(`${join(root, obstacle)} is not a folder, so nothing was written`);

  const locate = locatorFor(tree);
  const lines: string[] = [];
  const settings = SETTINGS_PATHS.find((path) => entryAt(join(root, path)));
  if (settings === undefined) {
    const text = initialSettings((await indexRevision({ directory, tree })).project);
    createFile(join(root, SETTINGS), text);
    lines.push(
      `Wrote ${locate(SETTINGS)}`,
      ...text.split("\n").flatMap((line) => (line.startsWith("toolchains:") ? `  ${line}` : [])),
    );
  } else lines.push(`Kept ${locate(settings)}, which is already there`);

  const workflow = existingWorkflow(root);
  if (workflow === undefined) {
    // The build puts examples/workflows/ifdefender.yml beside the bundle.
    const text = readFileSync(new URL("workflow.yml", import.meta.url), "utf8");
    createFile(join(root, WORKFLOW), text);
    lines.push(`Wrote ${locate(WORKFLOW)}`);
    if (text.includes("OWNER/")) lines.push("  Replace OWNER in it with the account that hosts ifdefender.");
  } else lines.push(`Kept ${locate(workflow)}, which is already there`);
  return `${lines.map(terminalText).join("\n")}\n`;
}
