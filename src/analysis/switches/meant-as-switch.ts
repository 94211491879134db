import type { Project } from "../../index/project.ts";
import type { SwitchRead } from "./reads.ts";
import { switchesOf } from "./switches.ts";
import { aliasOf } from "./values.ts";
import { nearAmong } from "./near-switches.ts";

const TRUTHS = new Map([
  ["", true],
  ["1", true],
  ["0", false],
  ["true", true],
  ["false", false],
  ["on", true],
  ["off", false],
]);

/** What a value that is no token was meant to say. */
export function truthMeantBy(body: readonly { readonly text: string }[]): boolean | undefined {
  const text = body.map((token) => token.text).join("");
  return TRUTHS.get(text.replace(/^\((.+)\)$/, "$1").toLowerCase());
}

/**
 * Whether a macro with no valid definition is still a switch by intent, so that the fault lies in its definitions and
 * not where it is read: it is set to a misspelled token, or it is a flag that is named as only switches are.
 */
export function isMeantAsSwitch(project: Project, { name }: SwitchRead): boolean {
  const switches = switchesOf(project);
  if (switches.options.has(name)) return false;
  const isNamedAsSwitch = switches.stemOf(name) !== name || name.endsWith("_");
  return project.macros.definitions(name).some((define) => {
    const alias = aliasOf(define);
    if (truthMeantBy(define.body) !== undefined && isNamedAsSwitch) return true;
    if (alias === undefined || project.macros.isDefined(alias)) return false;
    return isNamedAsSwitch || [switches.tokens, switches.names].some((names) => nearAmong(alias, names).length > 0);
  });
}
