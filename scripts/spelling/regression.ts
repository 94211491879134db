export interface Observation<F extends string> {
  readonly features: readonly F[];
  readonly isPositive: boolean;
  /** How many observations it counts as. */
  readonly mass: number;
}

/** Draws the weight of a feature that is seldom seen towards 0. */
const RIDGE = 0.35;
const ROUNDS = 200;

/** Logistic regression on features that hold or do not, by Newton's step for one weight at a time. */
export function fitWeights<F extends string>(observations: readonly Observation<F>[]): Map<F, number> {
  const rows = observations.map((observation) => ({ ...observation, score: 0 }));
  const features = [...new Set(rows.flatMap((row) => row.features))];
  const columns = features.map((feature) => ({
    feature,
    weight: 0,
    rows: rows.filter((row) => row.features.includes(feature)),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const column of columns) {
      let [slope, curvature] = [RIDGE * column.weight, RIDGE];
      for (const { score, isPositive, mass } of column.rows) {
        const chance = 1 / (1 + Math.exp(-score));
        slope += mass * (chance - Number(isPositive));
        curvature += mass * chance * (1 - chance);
      }
      const step = Math.max(-1, Math.min(1, -slope / curvature));
      column.weight += step;
      for (const row of column.rows) row.score += step;
    }
  }
  return new Map(columns.map(({ feature, weight }) => [feature, weight]));
}
