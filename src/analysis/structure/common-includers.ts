import type { Include, SourceFile } from "../../syntax/directive.ts";
import { allOf, and, type Formula } from "../conditions/formula.ts";
import { implies, isSatisfiable } from "../conditions/solver.ts";
import { memoize, memoizeByKey } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";
import { isTestOrExamplePath } from "../../index/source-paths.ts";
import { areVariants } from "./guard-names.ts";
import { conditionsOf } from "../conditions/conditions.ts";

/** A file that includes two headers, and how it chooses between them: not at all, on separate conditions, or by an `#else`. */
export interface CommonIncluder {
  readonly file: SourceFile;
  readonly kind: "together" | "separate" | "exclusive";
}

/** The nearest includers show how a header is used, and a widely used one has thousands. */
const NEAREST_INCLUDERS = 200;
const NEAREST_COMMON = 8;

/** The includes of one way down to a header, from the top. The header itself has none. */
type Way = { readonly include: Include; readonly below: Way } | undefined;

/** The nearest files that include a header and can mean no other, each with one way down to it. */
function waysTo({ includes, bounds }: Project, header: SourceFile): Map<SourceFile, Way> {
  const { includers, targets } = includes.links();
  const ways = new Map<SourceFile, Way>([[header, undefined]]);
  for (const [file, below] of ways) {
    const number = includes.numberOf(file);
    for (const includer of includers.values.subarray(includers.starts[number], includers.starts[number + 1])) {
      if (ways.size === NEAREST_INCLUDERS) {
        bounds.note("common-includers", header.path);
        return ways;
      }
      if (targets.starts[includer + 1]! - targets.starts[includer]! > 1) continue;
      const include = includes.includeAt(includer);
      // What a header includes above its own guard is meant to take that guard.
      const isAboveGuard = include.row < (include.file.guard?.define.row ?? 0);
      if (!ways.has(include.file) && !isAboveGuard && include.header) ways.set(include.file, { include, below });
    }
  }
  return ways;
}

const includesOf = (way: Way): Include[] => (way ? [way.include, ...includesOf(way.below)] : []);

const waysIn = memoize((project: Project) => memoizeByKey((header: SourceFile) => waysTo(project, header)));

export function commonIncluders(project: Project, a: SourceFile, b: SourceFile): CommonIncluder[] {
  const conditionOf = (way: Way): Formula =>
    allOf(includesOf(way).map((include) => conditionsOf(project).literal.presence(include)));
  const toB = waysIn(project)(b);
  const isVariant = areVariants(a.path, b.path);
  // Only a guess at the search path leads from the project's own code to an example's header.
  const isSideHeader = [a, b].some(({ path }) => isTestOrExamplePath(path));
  const common = [...waysIn(project)(a)].filter(
    ([file]) => toB.has(file) && (isTestOrExamplePath(file.path) || !isSideHeader),
  );
  if (common.length > NEAREST_COMMON) project.bounds.note("common-includers", a.path);
  return common.slice(0, NEAREST_COMMON).map(([file, way]) => {
    const [whenA, whenB] = [conditionOf(way), conditionOf(toB.get(file))];
    if (!isSatisfiable(and(whenA, whenB))) return { file, kind: "exclusive" };
    // A variant that is included first, and only sometimes, replaces the general header on purpose.
    const follows = [implies(whenA, whenB), implies(whenB, whenA)];
    return { file, kind: (isVariant ? follows.every(Boolean) : follows.some(Boolean)) ? "together" : "separate" };
  });
}
