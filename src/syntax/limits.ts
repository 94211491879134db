/** Bounds on what one file may ask of us. docs/limits.md gives each beside what Linux and Boost need. */
export const LIMITS = {
  directives: 4_000_000,
  conditionalNesting: 256,
  branches: 2000,
  expressionDepth: 256,
  conditionTokens: 20_000,
  expansionTokens: 100_000,
  formulaSize: 20_000,
  reasoningSteps: 2_000_000,
  buildFileMiB: 4,
} as const;

/** Input passed a limit. The message is the reason that the report gives for skipping the file or the check. */
export class LimitError extends Error {
  override readonly name = "LimitError";
}
