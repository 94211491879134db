export interface Concurrency {
  readonly group: string;
  readonly "cancel-in-progress"?: boolean;
}

/** Of runs that are all started before the first ends, those that GitHub does not cancel. */
export function survivingRuns<Run extends { readonly payload: object }>(
  concurrency: Concurrency | undefined,
  runs: readonly Run[],
): Run[] {
  if (!concurrency) return [...runs];
  const groupOf = ({ payload }: Run): string =>
    concurrency.group.replace(/\$\{\{(.*?)\}\}/g, (_, expression: string) => {
      const valueOf = (path: string): unknown =>
        path
          .trim()
          .split(".")
          .reduce<unknown>((at, key) => (at as Record<string, unknown> | undefined)?.[key], {
            github: { event: payload },
          });
      return JSON.stringify(expression.split("||").map(valueOf).find(Boolean));
    });
  // A run that enters a group cancels the waiting one, and with `cancel-in-progress` the running one too.
  return runs.filter((run) => {
    const group = runs.filter((other) => groupOf(other) === groupOf(run));
    return run === group.at(-1) || (run === group[0] && !concurrency["cancel-in-progress"]);
  });
}
