import type { Rule } from "../diagnostics/rule.ts";
import { deadBranch } from "../rules/dead-branch.ts";
import { duplicateGuard } from "../rules/duplicate-guard.ts";
import { expansionToDefined } from "../rules/expansion-to-defined.ts";
import { guardMismatch } from "../rules/guard-mismatch.ts";
import { hasIncludeAsFeature } from "../rules/has-include-as-feature.ts";
import { ifdefOnValued } from "../rules/ifdef-on-valued.ts";
import { impossibleValue } from "../rules/impossible-value.ts";
import { incompleteSwitch } from "../rules/incomplete-switch.ts";
import { lateDefine } from "../rules/late-define.ts";
import { malformedDirective } from "../rules/malformed-directive.ts";
import { missingConfigInclude } from "../rules/missing-config-include.ts";
import { missingFeatureFallback } from "../rules/missing-feature-fallback.ts";
import { missingVersionInclude } from "../rules/missing-version-include.ts";
import { misspelledMacro } from "../rules/misspelled-macro.ts";
import { misspelledProbe } from "../rules/misspelled-probe.ts";
import { msvcCplusplus } from "../rules/msvc-cplusplus.ts";
import { nonportableMacro } from "../rules/nonportable-macro.ts";
import { rawOptionCheck } from "../rules/raw-option-check.ts";
import { removedMacro } from "../rules/removed-macro.ts";
import { standardAsFeature } from "../rules/standard-as-feature.ts";
import { switchMisuse } from "../rules/switch-misuse.ts";
import { switchValue } from "../rules/switch-value.ts";
import { undefinedSwitch } from "../rules/undefined-switch.ts";
import { unguardedHasOperator } from "../rules/unguarded-has-operator.ts";
import { unguardedVersionInclude } from "../rules/unguarded-version-include.ts";
import { unknownMacro } from "../rules/unknown-macro.ts";
import { unusedIgnore } from "../rules/unused-ignore.ts";
import { unwiredOption } from "../rules/unwired-option.ts";
import { usedOutsideGuard } from "../rules/used-outside-guard.ts";
import { versionComparison } from "../rules/version-comparison.ts";
import { versionShadow } from "../rules/version-shadow.ts";
import { wrongFeatureTest } from "../rules/wrong-feature-test.ts";

/** The most specific come first: where two rules see one mistake, the earlier one reports it. */
export const RULES: readonly Rule[] = [
  malformedDirective,
  guardMismatch,
  duplicateGuard,
  undefinedSwitch,
  switchValue,
  switchMisuse,
  incompleteSwitch,
  rawOptionCheck,
  removedMacro,
  misspelledMacro,
  unwiredOption,
  misspelledProbe,
  unguardedHasOperator,
  missingVersionInclude,
  unguardedVersionInclude,
  missingFeatureFallback,
  hasIncludeAsFeature,
  wrongFeatureTest,
  standardAsFeature,
  versionShadow,
  impossibleValue,
  deadBranch,
  versionComparison,
  nonportableMacro,
  msvcCplusplus,
  ifdefOnValued,
  missingConfigInclude,
  lateDefine,
  expansionToDefined,
  usedOutsideGuard,
  unknownMacro,
  // It asks what all of the others found, so it stays last.
  unusedIgnore,
];

export const RULE_IDS: readonly string[] = RULES.map(({ id }) => id);
