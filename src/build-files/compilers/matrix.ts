import { LimitError } from "../../syntax/limits.ts";
import { listOf, type Mapping, type Value } from "./yaml-tree.ts";

/** GitHub allows 256 jobs in a matrix, after its exclusions. */
const MOST_COMBINATIONS = 4096;

/** Each way to pick one value for each key. */
export function combinations(axes: Mapping): Mapping[] {
  let all: Mapping[] = [new Map<string, Value>()];
  for (const [key, values] of axes) {
    const choices = listOf(values);
    if (all.length * choices.length > MOST_COMBINATIONS) {
      throw new LimitError(`a matrix has more than ${MOST_COMBINATIONS} combinations`);
    }
    if (choices.length > 0) all = all.flatMap((one) => choices.map((choice) => new Map([...one, [key, choice]])));
  }
  return all;
}
