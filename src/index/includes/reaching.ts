import type { Components } from "./components.ts";

const UNKNOWN = 0;
const MISSES = 1;
const REACHES = 2;

/**
 * The files that are, or include at any depth, one of some goals. It searches down from each file that is asked about,
 * and keeps what it learns. A config header is thus found at once, and a local one rules out most files by its number.
 */
export class Reaching {
  /** No component below this one holds a goal. */
  private readonly lowest: number;
  /** Two bits for each component from `lowest` on. */
  private readonly states: Uint8Array;

  /** `isGoal` tells further goals, where listing them would cost more than the search. */
  constructor(
    private readonly components: Components,
    goals: readonly number[],
    private readonly isGoal?: (file: number) => boolean,
  ) {
    const count = components.nodes.starts.length - 1;
    this.lowest = isGoal ? 0 : goals.reduce((lowest, goal) => Math.min(lowest, components.of[goal]!), count);
    this.states = new Uint8Array((count - this.lowest + 3) >> 2);
    for (const goal of goals) this.settle(components.of[goal]!, REACHES);
  }

  has(file: number): boolean {
    const component = this.components.of[file]!;
    if (this.stateOf(component) === UNKNOWN) this.search(component);
    return this.stateOf(component) === REACHES;
  }

  private stateOf(component: number): number {
    const place = component - this.lowest;
    return place < 0 ? MISSES : (this.states[place >> 2]! >> (2 * (place & 3))) & 3;
  }

  private settle(component: number, state: number): void {
    const place = component - this.lowest;
    this.states[place >> 2]! |= state << (2 * (place & 3));
  }

  private holdsGoal(component: number): boolean {
    const { starts, values } = this.components.nodes;
    for (let at = starts[component]!; at < starts[component + 1]!; at++) if (this.isGoal?.(values[at]!)) return true;
    return false;
  }

  private search(start: number): void {
    const { starts, values } = this.components.successors;
    const path = [start];
    const edges = [starts[start]!];
    let isFound = this.holdsGoal(start);
    while (!isFound && path.length > 0) {
      const end = starts[path[path.length - 1]! + 1]!;
      let edge = edges.pop()!;
      while (edge < end && this.stateOf(values[edge]!) === MISSES) edge++;
      if (edge === end) this.settle(path.pop()!, MISSES);
      else {
        const next = values[edge]!;
        isFound = this.stateOf(next) === REACHES || this.holdsGoal(next);
        path.push(next);
        edges.push(edge + 1, starts[next]!);
      }
    }
    for (let at = 0; at < path.length; at++) this.settle(path[at]!, REACHES);
  }
}
