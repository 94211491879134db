import type { Signal } from "./signals.ts";

/** In log-odds that a guess is right. `npm run check:spelling` fits them anew, and fails if these do much worse. */
export const WEIGHTS: Readonly<Record<Signal, number>> = {
  slip: 1.5,
  marks: 0.5,
  wording: 0.5,
  letter: -0.75,
  filler: -2,
  short: -1.75,
  word: -2.25,
  remote: -Infinity,

  wellKnown: 2,
  inScope: 1,
  established: 1.5,
  sameFile: 0.5,
  unread: 0.25,
  inPlace: 3,
  needsValue: 2,
  closedFamily: 0.5,
  strayPrefix: 1.5,
  longName: 0.5,
  youngTree: 1.5,
  buildName: 2,
  newName: 1,
  tookItsPlace: 3,

  definition: -1,
  realWord: -4,
  usedInCode: -3,
  mentioned: -2.75,
  foreign: -2,
  sibling: -2,
  lettered: -3,
  ambiguous: -1,
  subOption: -1.5,
  otherPrefix: -3,
  twoMistakes: -3.5,
  plainName: -2,
  tinyName: -2,
  vendorSpelling: -3,
  outsideList: -4,
  respelled: -4,
  value: -1.5,
  outOfScope: -0.5,
};

export const WARNING_SCORE = 0.25;
export const ERROR_SCORE = 2;

export function scoreOf(signals: readonly Signal[], weights: Readonly<Record<Signal, number>> = WEIGHTS): number {
  return signals.reduce((sum, signal) => sum + weights[signal], 0);
}
