import { guessesForDefinitions } from "../../src/analysis/spelling/guesses.ts";
import { guessesForConditions } from "../../src/analysis/spelling/misspellings.ts";
import { isLineOfGuard } from "../../src/analysis/spelling/relations.ts";
import { filesToRead, signalsOf, type Guess, type Signal } from "../../src/analysis/spelling/signals.ts";
import { Focus } from "../../src/diagnostics/focus.ts";
import { memoizeByKey } from "../../src/index/memo.ts";
import { readUtf8 } from "../../src/scan/analysis.ts";
import { FileCache } from "../../src/scan/file-cache.ts";
import type { Revision } from "../../src/scan/revision.ts";
import { indexRevision } from "../../src/scan/scan.ts";
import { exclusionsIn } from "../../src/settings/scope.ts";
import type { SourceFile } from "../../src/syntax/directive.ts";
import { choosePlants, withPlants, type Random } from "./plant.ts";

/** One guess: of a name that the tree has, or of a planted typo and the name that it was made of. */
export interface Sample {
  readonly tree: string;
  readonly isPlanted: boolean;
  readonly name: string;
  readonly meant: string;
  readonly signals: readonly Signal[];
}

const PLANTS_IN_A_TREE = 70;
/** More would leave a small tree with too few sound names. */
const NAMES_TO_A_PLANT = 6;

async function weigh(
  { project, snapshot }: Revision,
  reportsOn: (path: string) => boolean,
  isWanted: (guess: Guess) => boolean,
): Promise<Pick<Sample, "name" | "meant" | "signals">[]> {
  const context = { project, focus: new Focus(project, reportsOn), base: undefined };
  const guesses = [
    ...[...guessesForConditions(context).values()].flat(),
    ...guessesForDefinitions(context, context.focus.files),
  ]
    .filter((guess) => isWanted(guess) && guess.files.some(({ path }) => reportsOn(path)))
    .filter(({ directive, tests }) => !isLineOfGuard(directive ?? tests[0]!.branch));
  const code = await readUtf8(snapshot, [...new Set(guesses.flatMap(filesToRead).map(({ path }) => path))]);
  const codeOf = memoizeByKey(({ path }: SourceFile) => code.get(path)?.toString("latin1") ?? "");
  return guesses.map((guess) => ({ name: guess.name, meant: guess.meant.name, signals: signalsOf(guess, codeOf) }));
}

/** The guesses for a tree's own files as they are, and for typos that are planted in a copy of them in memory. */
export async function samplesOf(directory: string, random: Random): Promise<Sample[]> {
  const cache = new FileCache(2 ** 31);
  const real = await indexRevision({ directory, cache });
  const exclusionOf = await exclusionsIn(real, real.settings);
  const isOwn = (path: string): boolean => exclusionOf(path) === undefined;
  const { sources, macros } = real.project;
  const count = Math.min(PLANTS_IN_A_TREE, macros.testedBeyondGuards.size / NAMES_TO_A_PLANT);
  const plants = choosePlants(
    real.project,
    sources.filter(({ path }) => isOwn(path)),
    count,
    random,
  );
  const paths = new Set(plants.flatMap(({ directives }) => directives.map(({ file }) => file.path)));
  const edited = withPlants(plants, await readUtf8(real.snapshot, [...paths]));
  const planted = await indexRevision({ directory, cache, edited });
  const isPlant = (guess: Guess): boolean =>
    plants.some(({ written, meant }) => written === guess.name && meant === guess.meant.name);
  return [
    ...(await weigh(real, isOwn, () => true)).map((sample) => ({ ...sample, tree: directory, isPlanted: false })),
    ...(await weigh(planted, (path) => edited.has(path), isPlant)).map((sample) => ({
      ...sample,
      tree: directory,
      isPlanted: true,
    })),
  ];
}
