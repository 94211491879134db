import type { Define, MacroTest } from "../../syntax/directive.ts";
import { memoize } from "../../index/memo.ts";
import type { Project } from "../../index/project.ts";

const FEATURE_WORD = /__has_|__cpp_|__cplusplus|\(\s*<[a-z_]+>/;

/** A macro whose body tests for a feature: `#define HAS_SPAN (__cpp_lib_span > 0)`. */
export interface FeatureDefinition {
  readonly define: Define;
  /** The conditions that expand it. Never empty. */
  readonly expansions: readonly MacroTest[];
}

/** Found from the names that conditions expand, which are few beside all that a tree defines. */
export const featureDefinitionsOf = memoize(({ macros }: Project): readonly FeatureDefinition[] => {
  const found: FeatureDefinition[] = [];
  const expands = ({ form }: MacroTest): boolean => form === "value" || form === "call";
  for (const [name, tests] of macros.expanded) {
    if (!tests.some(expands) || name.startsWith("__has_") || !macros.mayHaveDirective(name)) continue;
    for (const define of macros.definitions(name)) {
      if (FEATURE_WORD.test(define.text)) found.push({ define, expansions: tests.filter(expands) });
    }
  }
  return found;
});
