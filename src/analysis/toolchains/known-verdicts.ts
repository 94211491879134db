import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import type { Branch } from "../../syntax/directive.ts";
import type { Binding } from "./binding.ts";
import { decide, decideExpression, expandIn, type Verdict } from "./condition.ts";
import type { Query, Scope } from "./scope.ts";

export interface Decision {
  readonly verdict: Verdict;
  /** What it cost to reach. It is charged each time, so that no result depends on what was run before. */
  readonly steps: number;
}

/** What to ask next, with a node for each answer so far, or else the decision that the answers lead to. */
interface Node {
  query: Query | undefined;
  next: Map<unknown, Node> | undefined;
  decision: Decision | undefined;
}

const newNode = (): Node => ({ query: undefined, next: undefined, decision: undefined });

const TOKENS_IN_A_STEP = 3;
const TAKEN: Decision = { verdict: { kind: "integer", value: 1n }, steps: 0 };

// The parser reads `true` as 1, which it is not in C.
const needsNoExpansion = ({ tests, tokens }: Branch): boolean =>
  tests.every(({ form }) => form === "defined") && !tokens.some(({ text }) => text === "true");

function decideAnew(scope: Scope, branch: Branch): Decision {
  const { condition, tokens, file } = branch;
  if (condition && needsNoExpansion(branch))
    return { verdict: decideExpression(scope, condition, tokens, file.path), steps: 1 };
  const expansion = expandIn(scope, tokens);
  return {
    verdict: decide(scope, expansion, file.path),
    steps: 1 + Math.ceil(expansion.tokens.length / TOKENS_IN_A_STEP),
  };
}

/** A tree asks anew all that hangs on the project, so the two sides of a change, and its later pushes, share them. */
const treesOf = memoize<Project, WeakMap<Branch, Node>>(() => new WeakMap());
const languageOf: Query = ({ profile }) => Number(profile.language === "c") + 2 * Number(profile.wasProbed);

const keyOf = (binding: Binding): unknown =>
  binding.kind === "doubt" ? `${binding.signature} ${binding.isDefined} ${binding.causes.join()}` : binding;
const answer = (scope: Scope, query: Query): unknown =>
  typeof query === "string" ? keyOf(scope.lookUp(query)) : query(scope);

/** A condition comes out the same wherever all that it reads is the same, as it is on most of a project's profiles. */
export function decisionOn(scope: Scope, branch: Branch): Decision {
  if (branch.kind === "else") return TAKEN;
  const trees = treesOf(scope.project.judgedLike ?? scope.project);
  let node = trees.get(branch);
  while (node?.query !== undefined) node = node.next!.get(answer(scope, node.query));
  if (node?.decision) return node.decision;

  const [decision, queries] = scope.recording(() => decideAnew(scope, branch));
  if (!trees.has(branch)) trees.set(branch, newNode());
  let last = trees.get(branch)!;
  for (const query of [languageOf, ...queries]) {
    last.query ??= query;
    const key = answer(scope, last.query);
    last.next ??= new Map();
    if (!last.next.has(key)) last.next.set(key, newNode());
    last = last.next.get(key)!;
  }
  return (last.decision = decision);
}
