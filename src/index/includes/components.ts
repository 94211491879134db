import type { Lists } from "./lists.ts";

/** A graph with each of its circles drawn together into one node. An edge always leads to a lower number. */
export interface Components {
  /** For each node, its component. */
  readonly of: Int32Array;
  /** For each component, its nodes. */
  readonly nodes: Lists;
  /** For each component, the others that its edges lead to, once each. */
  readonly successors: Lists;
}

const NONE = -1;

/** Tarjan's algorithm, with a stack of its own since a chain of includes may be any length. */
function strongComponents({ starts, values }: Lists): Pick<Components, "of" | "nodes"> {
  const count = starts.length - 1;
  const of = new Int32Array(count).fill(NONE);
  const nodes = { starts: new Int32Array(count + 1), values: new Int32Array(count) };
  const nextEdge = starts.slice();
  // A node's place in `open`, from 1, and the lowest place that it is known to lead back to.
  const places = new Int32Array(count);
  const lowest = new Int32Array(count);
  const open: number[] = [];
  const path: number[] = [];
  let components = 0;
  for (let root = 0; root < count; root++) {
    if (places[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1]!;
      if (places[node] === 0) lowest[node] = places[node] = open.push(node);
      let edge = nextEdge[node]!;
      for (; edge < starts[node + 1]! && places[values[edge]!] !== 0; edge++) {
        if (of[values[edge]!] === NONE) lowest[node] = Math.min(lowest[node]!, lowest[values[edge]!]!);
      }
      nextEdge[node] = edge;
      if (edge < starts[node + 1]!) path.push(values[edge]!);
      else if (lowest[path.pop()!] === places[node]) {
        let filled = nodes.starts[components]!;
        while (open.length >= places[node]!) of[(nodes.values[filled++] = open.pop()!)] = components;
        nodes.starts[++components] = filled;
      }
    }
  }
  return { of, nodes: { starts: nodes.starts.subarray(0, components + 1), values: nodes.values } };
}

export function componentsOf(edges: Lists): Components {
  const { of, nodes } = strongComponents(edges);
  const count = nodes.starts.length - 1;
  const starts = new Int32Array(count + 1);
  const values = new Int32Array(edges.values.length);
  const lastLedFrom = new Int32Array(count).fill(NONE);
  for (let component = 0, filled = 0; component < count; starts[++component] = filled) {
    lastLedFrom[component] = component;
    for (let at = nodes.starts[component]!; at < nodes.starts[component + 1]!; at++) {
      const node = nodes.values[at]!;
      for (let edge = edges.starts[node]!; edge < edges.starts[node + 1]!; edge++) {
        const successor = of[edges.values[edge]!]!;
        if (lastLedFrom[successor] !== component) values[filled++] = successor;
        lastLedFrom[successor] = component;
      }
    }
  }
  return { of, nodes, successors: { starts, values: values.slice(0, starts[count]) } };
}
