import type { Define } from "../../syntax/directive.ts";
import { evaluate } from "../../syntax/evaluation.ts";
import type { Token } from "../../syntax/lexer.ts";
import { wordsOf } from "../spelling/likeness.ts";
import type { Project } from "../../index/project.ts";
import { switchesOf } from "./switches.ts";
import { argumentFor, conditionFor, expandInTree, type Tester } from "./testers.ts";
import { aliasOf } from "./values.ts";

// Nothing in the arithmetic says which state is "on". These words only choose what a suggestion spells.
const NEGATIVE_WORDS = /(?:^|_)(?:OFF|NO|NOT|DISABLED?|FALSE|UNUSED|WITHOUT|LACKS)(?:_|$)/i;

const isNegative = (name: string): boolean => NEGATIVE_WORDS.test(name);

/** Sorts by each key in turn, lowest first. */
function ranked<T>(items: Iterable<T>, keysOf: (item: T) => readonly number[]): T[] {
  const keyed = [...items].map((item) => ({ item, keys: keysOf(item) }));
  keyed.sort((a, b) => a.keys.map((key, at) => key - b.keys[at]!).find((difference) => difference !== 0) ?? 0);
  return keyed.map(({ item }) => item);
}

/** The plainest tester that can read a switch, of the wanted sense if there is one. */
function testerFor(project: Project, name: string, isOn: boolean): Tester | undefined {
  const switches = switchesOf(project);
  const families = new Set(switches.readsOf(name).map(({ tester }) => tester.definition?.file));
  const able = [...switches.testers.values()].filter((tester) => argumentFor(tester, name) !== undefined);
  return ranked(able, (tester) => [
    Number(!families.has(tester.definition?.file)),
    Number(wordsOf(tester.name)[0] !== wordsOf(name)[0]),
    argumentFor(tester, name)!.length,
    wordsOf(tester.name).filter((word) => word !== "NOT").length,
    Number(isNegative(tester.name) === isOn),
  ])[0];
}

/** The condition that holds where a switch is on, or off: `LIB_IS_ON(LIB_X)`. */
export function testFor(project: Project, name: string, isOn: boolean): string | undefined {
  const tester = testerFor(project, name, isOn);
  return tester && `${isNegative(tester.name) === isOn ? "!" : ""}${tester.name}(${argumentFor(tester, name)})`;
}

/** Whether a switch with this value is on. Undefined where that hangs on the configuration. */
export function isOnAs(project: Project, name: string, { body }: { body: readonly Token[] }): boolean | undefined {
  const switches = switchesOf(project);
  const tester = testerFor(project, name, true);
  const words = body.filter(({ kind }) => kind === "identifier").map(({ text }) => text);
  if (!tester || words.some((word) => !switches.tokens.has(word) && !isFixed(project, word))) return undefined;
  if (!tester.definition) return words.length === 1 ? !isNegative(words[0]!) : undefined;
  const condition = conditionFor(tester, expandInTree(project, body) ?? []);
  const result = condition && evaluate(condition);
  return result && (result.value !== 0n) !== isNegative(tester.name);
}

/** Whether a macro is only another name for a token, as in `#define LIB_DEFAULT_ON LIB_ON`. */
function isFixed(project: Project, name: string): boolean {
  const [only, ...others] = project.macros.definitions(name);
  return only !== undefined && others.length === 0 && switchesOf(project).tokens.has(aliasOf(only) ?? "");
}

/** The plainest token that turns a switch on, or off. */
export function tokenFor(project: Project, { name, nameToken }: Define, isOn: boolean): string | undefined {
  const fitting = [...switchesOf(project).tokens].filter(
    (text) => isOnAs(project, name, { body: [{ ...nameToken, text }] }) === isOn,
  );
  const family = testerFor(project, name, true);
  return ranked(fitting, (token) => [
    Number(project.macros.definitions(token)[0]?.file !== family?.definition?.file),
    Number(wordsOf(token)[0] !== wordsOf(family?.name ?? "")[0]),
    wordsOf(token).length,
  ])[0];
}
