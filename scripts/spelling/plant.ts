import { wordsOf } from "../../src/analysis/spelling/likeness.ts";
import { testsOf } from "../../src/analysis/spelling/suspects.ts";
import { hasSource } from "../../src/index/name-origin.ts";
import type { Project } from "../../src/index/project.ts";
import type { Directive, SourceFile } from "../../src/syntax/directive.ts";

/** A whole number from 0 up to a limit. */
export type Random = (limit: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
}

/** One name that is misspelled on some directives or, where its author believed in it, all through their files. */
export interface Plant {
  readonly written: string;
  readonly meant: string;
  readonly directives: readonly Directive[];
  readonly isThroughout: boolean;
}

type Mistake = (name: string, random: Random, otherName: string) => string;

const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)]!;

function inLetters(edit: (pair: string, letter: string) => string): Mistake {
  return (name, random, otherName) => {
    const at = pick([...name.matchAll(/[a-z](?=[a-z])/gi)], random)?.index ?? 0;
    const letter = pick(otherName.match(/[a-z]/gi) ?? ["e"], random);
    const inCase = /[a-z]/.test(name[at]!) ? letter.toLowerCase() : letter.toUpperCase();
    return name.slice(0, at) + edit(name.slice(at, at + 2), inCase) + name.slice(at + 2);
  };
}

function inWords(edit: (words: string[], at: number, otherWord: string) => string[]): Mistake {
  return (name, random, otherName) => {
    const [, lead = "", stem = "", tail = ""] = /^(_*)(.*?)(_*)$/.exec(name)!;
    const words = stem.split("_");
    const otherWord = pick(wordsOf(otherName).slice(1), random) ?? "HAS";
    return words.length < 2 ? name : lead + edit(words, 1 + random(words.length - 1), otherWord).join("_") + tail;
  };
}

const otherCase: Mistake = (name) =>
  /[a-z]/.test(name) ? name.toUpperCase() : name.replace(/(?<=[A-Z])[A-Z]+/, (rest) => rest.toLowerCase());
const otherEnds: Mistake = (name, random) =>
  name.replace(pick([/^_/, /_$/, /_+$/, /^(?=_)/, /^_+|_+$/g], random), (end) => (end ? "" : "_"));

/** How many of about a hundred typos that public projects fixed were of each kind. */
const MISTAKES: readonly (readonly [count: number, Mistake])[] = [
  [8, inLetters((pair) => pair[1]! + pair[0]!)],
  [15, inLetters((pair, letter) => (letter < "J" ? pair[0]! : pair[1]!))],
  [2, inLetters((pair) => pair[0]! + pair)],
  [5, inLetters((pair, letter) => pair[0]! + letter + pair[1]!)],
  [8, inLetters((pair, letter) => pair[0]! + letter)],
  [3, inLetters((pair) => `${pair[0]!}_${pair[1]!}`)],
  [4, (name) => (name.endsWith("S") ? name.slice(0, -1) : name.replace(/[A-Z]$/, "$&S"))],
  [4, otherCase],
  [3, inWords((words, at) => words.toSpliced(at - 1, 2, words[at - 1]! + words[at]!))],
  [6, inWords((words, at) => words.toSpliced(at - 1, 2, words[at]!, words[at - 1]!))],
  [14, inWords((words, at) => words.toSpliced(at, 1))],
  [6, inWords((words) => words.slice(1))],
  [7, inWords((words, at, otherWord) => words.toSpliced(at, 0, otherWord))],
  [2, (name) => name.replace(/HAS|HAVE/, (word) => (word === "HAS" ? "HAVE" : "HAS"))],
  [3, (name, random) => `${pick(["ELM", "LIB"], random)}_${random(2) ? name : name.replace(/^[^_]+_/, "")}`],
];
/** Half of the typos in reserved names are in the underscores around them. */
const mistakesFor = (name: string): Mistake[] => [
  ...MISTAKES.flatMap(([count, mistake]) => Array<Mistake>(count).fill(mistake)),
  ...Array<Mistake>(name.startsWith("_") ? 90 : name.endsWith("_") ? 30 : 0).fill(otherEnds),
];

const ONE_IN = { definition: 6, repeated: 3, throughout: 6 };

/** Up to `count` typos in these files, each of another name. */
export function choosePlants(project: Project, files: readonly SourceFile[], count: number, random: Random): Plant[] {
  const { macros } = project;
  const tests = files
    .flatMap((file) => file.tests)
    .filter(({ branch, name }) => !branch.isGuard && /[A-Z_]/.test(name));
  const plants = new Map<string, Plant>();
  for (let tries = 0; tests.length > 0 && tries < 5 * count && plants.size < count; tries++) {
    const { name: meant, branch } = pick(tests, random);
    const written = pick(mistakesFor(meant), random)(meant, random, pick(tests, random).name);
    if (plants.has(meant) || !/^\D/.test(written) || macros.tested.has(written) || hasSource(project, written))
      continue;
    const flags = macros.definitions(meant).filter(({ body, file }) => body.length <= 1 && files.includes(file));
    const others = testsOf(project, meant).map((test) => test.branch);
    const isInDefinition = flags.length > 0 && random(ONE_IN.definition) === 0;
    const copies =
      others.length > 3 && random(ONE_IN.repeated) === 0 ? [pick(others, random), pick(others, random)] : [];
    const directives = isInDefinition ? [pick(flags, random)] : [branch, ...copies];
    plants.set(meant, { written, meant, directives, isThroughout: !isInDefinition && random(ONE_IN.throughout) === 0 });
  }
  return [...plants.values()];
}

/** The content of the files that the plants change. */
export function withPlants(plants: readonly Plant[], code: ReadonlyMap<string, Buffer>): Map<string, Buffer> {
  const edited = new Map<string, Buffer>();
  for (const { written, meant, directives, isThroughout } of plants) {
    for (const { file, line, endLine } of directives) {
      const lines = (edited.get(file.path) ?? code.get(file.path))?.toString().split("\n") ?? [];
      const isAffected = (text: string, number: number): boolean =>
        (number >= line && number <= endLine) || (isThroughout && !/#\s*(?:define|undef)/.test(text));
      const name = new RegExp(`\\b${meant.replaceAll("$", "\\$")}\\b`, "g");
      const changed = lines.map((text, at) => (isAffected(text, at + 1) ? text.replace(name, written) : text));
      edited.set(file.path, Buffer.from(changed.join("\n")));
    }
  }
  return edited;
}
